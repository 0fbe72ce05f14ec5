<script setup lang="ts">
import { CircleAlert, Info } from '@lucide/vue'
import { ElAlert } from 'element-plus'

const { tone = 'info' } = defineProps<{ tone?: 'info' | 'warning' | 'danger' }>()

const TYPES = { info: 'primary', warning: 'warning', danger: 'error' } as const
</script>

<template>
  <!-- Only a failure interrupts a screen reader. -->
  <ElAlert :type="TYPES[tone]" :role="tone === 'danger' ? 'alert' : undefined" :closable="false" show-icon>
    <template #icon><component :is="tone === 'info' ? Info : CircleAlert" /></template>
    <template #title><slot /></template>
  </ElAlert>
</template>

<style>
/* Element's own styles may load later, so these selectors outrank them. */
html:root .el-alert {
  align-items: flex-start;
  --el-alert-padding: var(--space-3) var(--space-4);
  --el-color-primary: var(--accent-text);
  --el-color-warning: var(--warning);
  --el-color-warning-light-9: var(--warning-soft);
  --el-color-error: var(--danger);
  --el-color-error-light-9: var(--danger-soft);
}

html .el-alert .el-alert__icon {
  flex: none;
  margin: 3px 10px 0 0;
}

html .el-alert__content {
  flex: 1;
  min-width: 0;
}

html .el-alert__title {
  color: var(--text);
  line-height: inherit;
  overflow-wrap: anywhere;
}

.el-alert ul {
  padding-left: var(--space-4);
}
</style>
