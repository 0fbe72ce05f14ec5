<script setup lang="ts">
const { rows = 8 } = defineProps<{ columns: number; rows?: number }>()
</script>

<template>
  <tr v-for="row in rows" :key="row" aria-hidden="true">
    <td v-for="column in columns" :key="column">
      <span class="skeleton" :style="{ width: `${55 + ((row * 7 + column * 13) % 5) * 10}%` }" />
    </td>
  </tr>
</template>
