<script setup lang="ts">
defineProps<{ title: string; hint?: string }>()
</script>

<template>
  <section class="stack titled">
    <div class="cluster title">
      <div>
        <h2>{{ title }}</h2>
        <p v-if="hint" class="muted small">{{ hint }}</p>
      </div>
      <slot name="beside" />
    </div>
    <div class="card"><slot /></div>
  </section>
</template>

<style scoped>
.titled {
  break-inside: avoid;
  gap: var(--space-3);
}

.titled:not(:first-child) {
  margin-top: var(--space-3);
}

.title {
  justify-content: space-between;
}
</style>
