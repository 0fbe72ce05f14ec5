<script setup lang="ts">
import { ElRadio, ElRadioGroup } from 'element-plus'

defineProps<{
  label: string
  options: readonly { value: string; label: string; description?: string }[]
  disabled?: boolean
  isStacked?: boolean
}>()

const chosen = defineModel<string>({ required: true })
</script>

<template>
  <ElRadioGroup v-model="chosen" class="cards" :class="{ stacked: isStacked }" :aria-label="label" :disabled="disabled">
    <ElRadio v-for="option in options" :key="option.value" :value="option.value">
      {{ option.label }}
      <span v-if="option.description" class="description small muted">{{ option.description }}</span>
    </ElRadio>
  </ElRadioGroup>
</template>

<style scoped>
.cards {
  display: flex;
  gap: var(--space-2);
}

.stacked {
  display: grid;
}

.el-radio {
  flex: 1 1 auto;
  align-items: flex-start;
  height: auto;
  margin: 0;
  padding: 7px var(--space-3);
  border: 1px solid var(--control-border);
  border-radius: var(--radius);
  white-space: normal;
}

.el-radio :deep(.el-radio__input) {
  position: static;
  margin-top: 3px;
}

.cards .el-radio :deep(.el-radio__label) {
  color: var(--text);
  line-height: 20px;
}

.el-radio.is-checked {
  border-color: var(--accent-text);
  background: var(--accent-soft);
}

.el-radio:has(:focus-visible) {
  outline: 2px solid var(--accent-text);
  outline-offset: 1px;
}

.cards[aria-invalid='true'] .el-radio {
  border-color: var(--danger);
}

.cards .el-radio.is-disabled {
  border-color: var(--border);
  background: var(--surface-muted);
}

.cards .el-radio.is-disabled:not(.is-checked) :deep(.el-radio__label) {
  color: var(--text-muted);
}

.description {
  display: block;
  font-weight: 400;
}

/* The real input covers its label, so that a pointer, or a test script, reaches it. */
.el-radio :deep(.el-radio__original) {
  position: absolute;
  inset: 0;
  z-index: 2;
  width: 100%;
  height: 100%;
  margin: 0;
  cursor: inherit;
}
</style>
