<script setup lang="ts">
import { useCopy } from '@/composables/shared/useCopy'

defineProps<{
  text: string
  /** What to call the text, when it is long or secret. */
  what?: string
}>()

const copy = useCopy()
</script>

<template>
  <button
    type="button"
    class="icon-button masked icon-copy"
    :aria-label="`Copy ${what ?? text}`"
    title="Copy"
    @click="copy(text, what)"
  />
</template>
