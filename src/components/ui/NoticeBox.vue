<script setup lang="ts">
import { CircleAlert, Info } from '@lucide/vue'

const { tone = 'info' } = defineProps<{ tone?: 'info' | 'warning' | 'danger' }>()
</script>

<template>
  <div class="notice" :class="tone" :role="tone === 'danger' ? 'alert' : undefined">
    <component :is="tone === 'info' ? Info : CircleAlert" class="icon" />
    <div class="text"><slot /></div>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  gap: 10px;
  padding: var(--space-3) var(--space-4);
  border-radius: var(--radius);
  background: var(--accent-soft);
  color: var(--text);
}

.icon {
  margin-top: 3px;
  color: var(--accent-text);
}

.text {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}

.text :deep(ul) {
  padding-left: var(--space-4);
}

.warning {
  background: var(--warning-soft);
}

.warning .icon {
  color: var(--warning);
}

.danger {
  background: var(--danger-soft);
}

.danger .icon {
  color: var(--danger);
}
</style>
