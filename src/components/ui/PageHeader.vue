<script setup lang="ts">
import { ChevronLeft } from '@lucide/vue'
import { watchEffect } from 'vue'
import { RouterLink, type RouteLocationRaw } from 'vue-router'

const props = defineProps<{ title: string; back?: RouteLocationRaw }>()

watchEffect(() => (document.title = `${props.title} · Discount Desk`))
</script>

<template>
  <div class="page-header">
    <RouterLink v-if="back" :to="back" class="back small"><ChevronLeft />All codes</RouterLink>
    <div class="cluster heading">
      <h1>{{ title }}</h1>
      <slot name="beside" />
    </div>
    <div v-if="$slots.default" class="cluster"><slot /></div>
  </div>
</template>

<style scoped>
.page-header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: var(--space-3) var(--space-4);
  min-height: var(--control-height);
  margin-bottom: var(--space-5);
}

.heading {
  min-width: 0;
  gap: var(--space-1) var(--space-3);
  overflow-wrap: anywhere;
}

h1 {
  font-size: 24px;
  font-weight: 650;
  letter-spacing: -0.02em;
  line-height: 1.3;
}

.back {
  display: flex;
  align-items: center;
  min-height: 24px;
  margin: 0 calc(100% - 100px) calc(-1 * var(--space-2)) calc(-1 * var(--space-1));
  width: 104px;
  font-weight: 500;
  text-decoration: none;
}
</style>
