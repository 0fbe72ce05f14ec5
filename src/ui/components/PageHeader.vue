<script setup lang="ts">
import { ChevronLeft } from '@lucide/vue'
import { RouterLink, type RouteLocationRaw } from 'vue-router'
import { useTranslator } from '@/i18n'
import shell from '@/locales/en/shell'
import { usePageTitle } from '../composables/usePageTitle'

const props = defineProps<{ title: string; back?: RouteLocationRaw; backLabel?: string }>()

usePageTitle(() => props.title)

const t = useTranslator(shell)
</script>

<template>
  <div class="page-header">
    <div v-if="back" class="back small screen-only">
      <RouterLink :to="back"><ChevronLeft />{{ backLabel ?? t('shell.allCodes') }}</RouterLink>
    </div>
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
  flex-basis: 100%;
  margin: 0 0 calc(-1 * var(--space-2)) calc(-1 * var(--space-1));
}

.back a {
  display: flex;
  align-items: center;
  width: fit-content;
  min-height: 24px;
  font-weight: 500;
  text-decoration: none;
}
</style>
