<script setup lang="ts">
import { onClickOutside, useEventListener } from '@vueuse/core'
import { ref, useId, useTemplateRef } from 'vue'

// A disclosure of ordinary links and buttons, which Tab walks through.
defineProps<{ label?: string; triggerClass?: string }>()

const id = useId()
const isOpen = ref(false)
const root = useTemplateRef('root')
const trigger = useTemplateRef('trigger')

onClickOutside(root, () => (isOpen.value = false))
useEventListener(document, 'focusin', ({ target }) => (isOpen.value &&= !!root.value?.contains(target as Node)))

function close(): void {
  isOpen.value = false
  trigger.value?.focus()
}
</script>

<template>
  <div ref="root" class="menu-button" @keydown.esc="close">
    <button
      ref="trigger"
      type="button"
      :class="triggerClass"
      :aria-label="label"
      :aria-expanded="isOpen"
      :aria-controls="id"
      @click="isOpen = !isOpen"
    >
      <slot name="trigger" />
    </button>
    <div v-show="isOpen" :id="id" class="menu card" @click="close"><slot /></div>
  </div>
</template>

<style scoped>
.menu-button {
  position: relative;
}

.menu {
  position: absolute;
  top: calc(100% + var(--space-1));
  right: 0;
  z-index: 200;
  display: grid;
  min-width: max(100%, 168px);
  padding: var(--space-1);
  box-shadow: var(--shadow-raised);
}

.menu > :deep(:is(a, button)) {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: var(--space-2) var(--space-3);
  border: 0;
  border-radius: var(--radius);
  background: none;
  color: var(--text);
  text-decoration: none;
  white-space: nowrap;
  cursor: pointer;
}

.menu > :deep(:is(a, button):hover) {
  background: var(--surface-muted);
}
</style>
