<script setup lang="ts">
export type Tone = 'neutral' | 'success' | 'warning' | 'accent'

const { tone = 'neutral' } = defineProps<{ tone?: Tone }>()
</script>

<template>
  <span class="badge" :class="tone"><slot /></span>
</template>

<style scoped>
.badge {
  display: inline-block;
  padding: 2px var(--space-2);
  border-radius: 5px;
  background: var(--surface-muted);
  color: var(--text-muted);
  font-size: 12px;
  font-weight: 600;
  white-space: nowrap;
}

.success {
  background: var(--success-soft);
  color: var(--success);
}

.warning {
  background: var(--warning-soft);
  color: var(--warning);
}

.accent {
  background: var(--accent-soft);
  color: var(--accent-text);
}
</style>
