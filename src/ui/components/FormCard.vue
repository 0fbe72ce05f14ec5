<script setup lang="ts">
import type { SubmitForm } from '../composables/useSubmitForm'
import BusyButton from './BusyButton.vue'
import ErrorNotice from './ErrorNotice.vue'

defineProps<{ form: SubmitForm; submitLabel: string }>()
</script>

<template>
  <form class="card padded stack" novalidate @submit.prevent="form.submit">
    <div class="stack heading"><slot name="heading" /></div>
    <ErrorNotice v-if="form.error.value" :error="form.error.value" />
    <div>
      <slot />
      <BusyButton class="submit" native-type="submit" :is-busy="form.isBusy.value">{{ submitLabel }}</BusyButton>
    </div>
  </form>
</template>

<style scoped>
.heading {
  gap: var(--space-1);
}
</style>
