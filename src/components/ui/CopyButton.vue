<script setup lang="ts">
import { Copy } from '@lucide/vue'
import { useCopy } from '@/composables/useCopy'

defineProps<{
  text: string
  /** What to call the text, when it is long or secret. */
  what?: string
}>()

const copy = useCopy()
</script>

<template>
  <button type="button" class="icon-button" :aria-label="`Copy ${what ?? text}`" title="Copy" @click="copy(text, what)">
    <Copy />
  </button>
</template>

<style scoped>
.lucide {
  width: 14px;
  height: 14px;
}
</style>
