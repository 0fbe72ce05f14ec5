<script setup lang="ts">
import { ElSwitch } from 'element-plus'
import { useTermsFormContext } from '@/composables/useTermsForm'
import TermField from './TermField.vue'

const form = useTermsFormContext()

// ElSwitch puts unknown attributes on its wrapper, and a screen reader needs these on the input.
function describeInput(wrapper: HTMLElement, { value }: { value: Record<string, unknown> }): void {
  const input = wrapper.querySelector('input')
  for (const name of ['aria-invalid', 'aria-describedby'])
    if (value[name]) input?.setAttribute(name, String(value[name]))
    else input?.removeAttribute(name)
}
const vDescribeInput = { mounted: describeInput, updated: describeInput }
</script>

<template>
  <TermField v-slot="{ control }" field="status" hint="No company can redeem an inactive code.">
    <div v-describe-input="control" class="cluster status">
      <ElSwitch
        :id="control.id"
        :model-value="form.draft.status"
        active-value="Active"
        inactive-value="Inactive"
        @update:model-value="form.set('status', String($event))"
      />
      <span>{{ form.draft.status }}</span>
    </div>
  </TermField>
</template>

<style scoped>
.status {
  min-height: var(--control-height);
}

.el-switch :deep(input:focus-visible ~ .el-switch__core) {
  outline-color: var(--accent-text);
}
</style>
