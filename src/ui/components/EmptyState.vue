<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{
  icon: Component
  title: string
  /** It stands for a whole page, so its title is the page's heading. */
  isPage?: boolean
}>()
</script>

<template>
  <div class="empty">
    <span class="icon"><component :is="icon" /></span>
    <component :is="isPage ? 'h1' : 'h2'" class="title">{{ title }}</component>
    <p class="muted"><slot /></p>
    <div v-if="$slots.action" class="cluster action"><slot name="action" /></div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  justify-items: center;
  gap: var(--space-1);
  padding: 64px var(--space-5);
  text-align: center;
  overflow-wrap: anywhere;
}

.icon {
  display: grid;
  place-items: center;
  width: 44px;
  height: 44px;
  margin-bottom: var(--space-2);
  border-radius: 50%;
  background: var(--surface-muted);
  color: var(--text-muted);
}

.icon .lucide {
  width: 20px;
  height: 20px;
}

.title {
  font-size: 16px;
  font-weight: 600;
}

p {
  max-width: 480px;
}

.action {
  justify-content: center;
  margin-top: var(--space-3);
}
</style>
