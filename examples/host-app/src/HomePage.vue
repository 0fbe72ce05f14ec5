<script setup lang="ts">
import { ElAlert, ElButton, ElInput } from 'element-plus'
import { ref } from 'vue'

const note = ref('')
</script>

<template>
  <div>
    <h1>This month</h1>
    <div class="card stack">
      <h2>Invoices</h2>
      <p class="muted small">This page is the host's own. It uses some of the same class names as the promotions do.</p>
      <table class="table">
        <tbody>
          <tr>
            <th>Paid</th>
            <td class="numeric mono">412</td>
          </tr>
          <tr>
            <th>Overdue</th>
            <td class="numeric mono">7</td>
          </tr>
        </tbody>
      </table>
      <ElAlert title="Invoices go out on the first of the month." :closable="false" />
      <ElInput v-model="note" aria-label="Note" />
      <p>
        <ElButton type="primary" @click="note = ''">Clear</ElButton>
        <ElButton @click="note = 'Checked'">Mark as checked</ElButton>
      </p>
    </div>
  </div>
</template>
