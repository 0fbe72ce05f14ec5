<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'

defineProps<{ title: string; /** Makes it fold, and says what it holds. */ contents?: string }>()

const isOpen = defineModel<boolean>('open')
</script>

<template>
  <details v-if="contents" class="card" :open="isOpen" @toggle="isOpen = ($event.target as HTMLDetailsElement).open">
    <summary>
      <h2>{{ title }}</h2>
      <span class="muted small">{{ contents }}</span>
      <ChevronDown />
    </summary>
    <div class="fields"><slot /></div>
  </details>
  <section v-else class="card padded">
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

summary {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  padding: var(--space-4) var(--inset);
  border-radius: inherit;
  cursor: pointer;
}

summary::-webkit-details-marker {
  display: none;
}

summary .lucide {
  grid-area: 1 / 2 / 3;
}

[open] > summary .lucide {
  rotate: 180deg;
}

details {
  --inset: var(--space-5);
}

details > .fields {
  margin: 0 var(--inset) var(--space-2);
}

.fields > :deep(.wide) {
  grid-column: 1 / -1;
}

@media (max-width: 600px) {
  details {
    --inset: var(--space-4);
  }
}

@media (max-width: 700px) {
  .fields {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
