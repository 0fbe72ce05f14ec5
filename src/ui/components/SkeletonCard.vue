<script setup lang="ts">
const { lines = 4 } = defineProps<{ label: string; lines?: number }>()
</script>

<template>
  <div class="card padded stack" role="status" aria-busy="true">
    <span class="visually-hidden">{{ label }}</span>
    <span v-for="line in lines" :key="line" class="skeleton" :class="line % 2 ? 'short' : 'tall'" />
  </div>
</template>

<style scoped>
.short {
  width: 25%;
}

.tall {
  height: var(--control-height);
  margin-bottom: var(--space-3);
}
</style>
