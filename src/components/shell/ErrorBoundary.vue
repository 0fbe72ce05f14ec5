<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { onErrorCaptured, watch } from 'vue'
import { useRoute } from 'vue-router'
import EmptyState from '@/components/ui/EmptyState.vue'
import { useScreenFailureStore } from '@/stores/shared/screenFailure'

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
  <EmptyState
    v-if="screen.failure"
    class="card"
    role="alert"
    :icon="TriangleAlert"
    title="Something went wrong"
    is-page
  >
    {{
      screen.failure === 'chunk'
        ? 'Part of the panel could not be loaded. Check your connection and try again.'
        : 'This page could not be shown.'
    }}
    Anything you typed in a form has been kept.
    <template #action><ElButton @click="retry">Retry</ElButton></template>
  </EmptyState>
  <slot v-else />
</template>
