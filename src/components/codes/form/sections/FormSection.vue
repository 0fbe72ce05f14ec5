<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <section class="card padded">
    <h2>{{ title }}</h2>
    <div class="fields"><slot /></div>
  </section>
</template>

<style scoped>
section.padded {
  padding-bottom: var(--space-2);
}

.fields {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-1) var(--space-5);
  margin-top: var(--space-4);
}

.fields > :deep(.wide) {
  grid-column: 1 / -1;
}

@media (max-width: 700px) {
  .fields {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
