<script setup lang="ts">
import { useTranslator } from '@/i18n'
import shell from '@/locales/en/shell'
import { useProgress } from './useProgress'

const t = useTranslator(shell)
const isBusy = useProgress()
</script>

<template>
  <div v-if="isBusy" class="progress" role="progressbar" :aria-label="t('shell.loading')" />
</template>

<style scoped>
.progress {
  position: fixed;
  inset: 0 0 auto;
  z-index: 4000;
  height: 2px;
  background: var(--accent-text);
  transform-origin: left;
  animation: advance 8s cubic-bezier(0.05, 0.9, 0.1, 1) forwards;
}

@keyframes advance {
  from {
    transform: scaleX(0);
  }

  to {
    transform: scaleX(0.96);
  }
}
</style>
