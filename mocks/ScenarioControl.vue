<script setup lang="ts">
import { ref } from 'vue'
import { SCENARIOS, chooseScenario, currentScenario, dataSetOf } from './scenario'

const props = defineProps<{ resetData: () => void | Promise<void> }>()

const scenario = ref(currentScenario())

function choose(): void {
  const before = dataSetOf(currentScenario())
  chooseScenario(scenario.value)
  // Slow and failing apply from the next request, so that they can be tried on a form that is half filled in.
  const isOnList = location.pathname.endsWith('/discount-codes')
  if (isOnList || dataSetOf(currentScenario()) !== before) location.reload()
}

async function reset(): Promise<void> {
  await props.resetData()
  location.reload()
}
</script>

<template>
  <aside class="card small" lang="en" aria-label="Mock API">
    <details>
      <summary>Mock API: {{ SCENARIOS[scenario] }}</summary>
      <div class="stack">
        <select v-model="scenario" aria-label="Scenario" @change="choose">
          <option v-for="(label, value) in SCENARIOS" :key="value" :value="value">{{ label }}</option>
        </select>
        <button type="button" @click="reset">Reset data</button>
      </div>
    </details>
  </aside>
</template>

<style scoped>
/* The account menu opens over the same corner. */
:global(body:has(.account [aria-expanded='true']) [aria-label='Mock API']) {
  display: none;
}

aside {
  position: fixed;
  bottom: 104px;
  z-index: 3;
  left: var(--space-3);
  width: 168px;
  padding: var(--space-1) var(--space-2);
  font-size: 11px;
}

summary {
  color: var(--text-muted);
  line-height: 24px;
  cursor: pointer;
}

.stack {
  gap: var(--space-2);
  padding-block: var(--space-1);
}

select,
button {
  height: 28px;
  border: 1px solid var(--control-border);
  border-radius: var(--radius);
  background: var(--surface);
  font-size: 13px;
}

@media (max-width: 1000px) {
  aside {
    position: static;
    margin: 0 var(--space-4) var(--space-4);
  }
}
</style>
