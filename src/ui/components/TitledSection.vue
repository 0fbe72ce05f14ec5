<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <section class="stack titled">
    <div class="cluster title">
      <h2>{{ title }}</h2>
      <slot name="beside" />
    </div>
    <div class="card"><slot /></div>
  </section>
</template>

<style scoped>
.titled {
  gap: var(--space-3);
}

.titled:not(:first-child) {
  margin-top: var(--space-3);
}

.title {
  justify-content: space-between;
}
</style>
