<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'

// A native select: Element Plus's would add a quarter to the list's first load, and a phone's own picker is better.
defineOptions({ inheritAttrs: false })
defineProps<{ options: readonly { value: string; label: string }[] }>()

const chosen = defineModel<string>({ required: true })
</script>

<template>
  <span class="select">
    <select v-model="chosen" v-bind="$attrs">
      <option v-for="option in options" :key="option.value" :value="option.value">{{ option.label }}</option>
    </select>
    <ChevronDown />
  </span>
</template>

<style scoped>
.select {
  position: relative;
  display: inline-flex;
  align-items: center;
  min-width: 0;
}

select {
  width: 100%;
  height: var(--control-height);
  padding: 0 var(--space-6) 0 var(--space-3);
  border: 1px solid var(--control-border);
  border-radius: var(--radius);
  outline-offset: -2px;
  background: var(--surface);
  text-overflow: ellipsis;
  appearance: none;
  cursor: pointer;
}

select[aria-invalid='true'] {
  border-color: var(--danger);
}

select:disabled {
  border-color: var(--border);
  background: var(--surface-muted);
  cursor: not-allowed;
}

.lucide {
  position: absolute;
  right: 10px;
  color: var(--text-muted);
  pointer-events: none;
}
</style>
