<script setup lang="ts">
import { formatCount } from '@/domain/shared/money'

defineProps<{
  label: string
  total: number
  /** Left out when the server does all the work in one step. */
  finished?: number
}>()
</script>

<template>
  <div class="work">
    <p role="status">{{ label }}</p>
    <div class="track" role="progressbar" :aria-label="label" :aria-valuemax="total" :aria-valuenow="finished">
      <span
        :class="{ sweep: finished === undefined }"
        :style="finished === undefined ? {} : { width: `${(finished / total) * 100}%` }"
      />
    </div>
    <p v-if="finished !== undefined" class="muted small">{{ formatCount(finished) }} of {{ formatCount(total) }}</p>
  </div>
</template>

<style scoped>
.work {
  display: grid;
  gap: var(--space-2);
}

.track {
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}

.track span {
  display: block;
  height: 100%;
  border-radius: inherit;
  background: var(--accent-text);
}

.sweep {
  width: 30%;
  animation: sweep 1.2s ease-in-out infinite;
}

@keyframes sweep {
  from {
    translate: -100%;
  }

  to {
    translate: 334%;
  }
}
</style>
