<script setup lang="ts">
// Every list's search and filters. Above the list's card they form a grid of labelled fields, such as FilterSelect.
defineProps<{
  /** The bar is the first row of the list's card instead, and its controls are named by `aria-label`. */
  isInCard?: boolean
}>()
</script>

<template>
  <div :class="isInCard ? 'in-card cluster' : 'above-card'"><slot /></div>
</template>

<style scoped>
.in-card {
  padding: var(--space-3) var(--space-4);
  border-bottom: 1px solid var(--border);
}

.above-card {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 220px));
  column-gap: var(--space-3);
}

@media (max-width: 640px) {
  .above-card {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
}
</style>
