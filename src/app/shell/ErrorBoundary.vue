<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { onErrorCaptured, watch } from 'vue'
import { useRoute } from 'vue-router'
import { useTranslator } from '@/i18n'
import common from '@/locales/en/common'
import shell from '@/locales/en/shell'
import BusyButton from '@/ui/components/BusyButton.vue'
import EmptyState from '@/ui/components/EmptyState.vue'
import { useScreenFailureStore } from '../screenFailure'

const t = useTranslator(shell, common)
const screen = useScreenFailureStore()
const route = useRoute()

onErrorCaptured((error) => {
  screen.report(error)
  return false
})
watch(() => route.fullPath, screen.clear)

// A browser remembers a failed import for the life of the page.
const retry = (): void => (screen.failure === 'chunk' ? location.reload() : screen.clear())
</script>

<template>
  <EmptyState v-if="screen.failure" class="card" role="alert" :icon="TriangleAlert" :title="t('shell.failed')" is-page>
    {{ t(`shell.failed.${screen.failure}`) }}
    <template #action
      ><BusyButton type="default" @click="retry">{{ t('common.retry') }}</BusyButton></template
    >
  </EmptyState>
  <slot v-else />
</template>
