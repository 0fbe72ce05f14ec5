<script setup lang="ts">
import { RouterLink, type RouteLocationRaw } from 'vue-router'

export interface Figure {
  label: string
  /** Undefined while it loads. */
  value?: string
  to?: RouteLocationRaw
}

defineProps<{ figures: readonly Figure[] }>()
</script>

<template>
  <ul class="figures" :class="{ five: figures.length === 5 }">
    <li v-for="{ label, value, to } in figures" :key="label">
      <component :is="to ? RouterLink : 'div'" :to="to" class="figure">
        <span class="muted small">{{ label }}</span>
        {{ ' ' }}
        <span class="value">
          {{ value }}
          <span v-if="value === undefined" class="skeleton" />
        </span>
      </component>
    </li>
  </ul>
</template>

<style scoped>
.figures {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 1px;
  padding: 0;
  overflow: hidden;
  border-radius: inherit;
  background: var(--border);
  list-style: none;
}

.five {
  grid-template-columns: repeat(5, minmax(0, 1fr));
}

.figure {
  display: grid;
  align-content: center;
  height: 100%;
  min-height: 72px;
  padding: var(--space-2) var(--space-4);
  outline-offset: -3px;
  background: var(--surface);
  color: inherit;
  text-decoration: none;
}

a.figure:hover {
  background: var(--page);
}

.value {
  min-height: 1.5em;
  font-size: 18px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
}

.skeleton {
  width: 56px;
  margin-top: var(--space-2);
}

@media (max-width: 860px) {
  .figures {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }

  .five > :first-child {
    grid-column: 1 / -1;
  }

  .value {
    font-size: 15px;
  }
}
</style>
