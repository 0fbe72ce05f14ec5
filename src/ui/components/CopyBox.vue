<script setup lang="ts">
import CopyButton from './CopyButton.vue'

defineProps<{ text: string; what: string }>()
</script>

<template>
  <div class="box">
    <code class="mono">{{ text }}</code>
    <CopyButton :text="text" :what="what" />
  </div>
</template>

<style scoped>
.box {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: var(--space-2);
  padding: var(--space-1) var(--space-1) var(--space-1) var(--space-3);
  border-radius: var(--radius);
  background: var(--surface-muted);
  overflow-wrap: anywhere;
}
</style>
