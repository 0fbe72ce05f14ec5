<script setup lang="ts">
import { RouterLink, type RouteLocationRaw } from 'vue-router'

export interface Figure {
  label: string
  /** Undefined while it loads. */
  value?: string
  /** A smaller line under the value. */
  note?: string
  to?: RouteLocationRaw
}

defineProps<{ figures: readonly Figure[] }>()
</script>

<template>
  <ul class="figures">
    <li v-for="{ label, value, note, to } in figures" :key="label">
      <component :is="to ? RouterLink : 'div'" :to="to" class="figure">
        <span class="muted small">{{ label }}</span>
        {{ ' ' }}
        <span class="value">
          {{ value }}
          <span v-if="value === undefined" class="skeleton" />
        </span>
        {{ ' ' }}
        <span v-if="note" class="muted small">{{ note }}</span>
      </component>
    </li>
  </ul>
</template>

<style scoped>
.figures {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: 1px;
  padding: 0;
  overflow: hidden;
  border-radius: inherit;
  background: var(--border);
  list-style: none;
}

.figure {
  display: grid;
  align-content: start;
  height: 100%;
  min-height: 72px;
  padding: var(--space-3) var(--space-4);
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

@media screen and (max-width: 860px) {
  .figures {
    grid-auto-flow: row;
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }

  /* With an odd number of figures, the first has a row to itself. */
  li:first-child:nth-last-child(odd) {
    grid-column: 1 / -1;
  }

  .value {
    font-size: 15px;
  }
}

@media print {
  .figure {
    padding-inline: var(--space-2);
  }

  .value {
    font-size: 13px;
  }
}
</style>
