<script setup lang="ts">
import { ElProgress } from 'element-plus'
import { useTranslator } from '@/i18n'
import ui from '@/locales/en/ui'

defineProps<{
  label: string
  total: number
  /** Left out when the server does all the work in one step. */
  finished?: number
}>()

const t = useTranslator(ui)

// A bar that sweeps has a width, but no value.
const SWEEPING = { indeterminate: true, percentage: 30, duration: 2, 'aria-valuenow': null }
</script>

<template>
  <div class="work">
    <p role="status">{{ label }}</p>
    <ElProgress
      v-bind="
        finished === undefined ? SWEEPING : { percentage: (finished / (total || 1)) * 100, 'aria-valuenow': finished }
      "
      :aria-label="label"
      :aria-valuemax="total"
      :show-text="false"
      color="var(--accent-text)"
    />
    <p v-if="finished !== undefined" class="muted small">{{ t('ui.progress', { finished, total }) }}</p>
  </div>
</template>

<style scoped>
.work {
  display: grid;
  gap: var(--space-2);
}
</style>
