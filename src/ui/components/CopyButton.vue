<script setup lang="ts">
import { useTranslator } from '@/i18n'
import shell from '@/locales/en/shell'
import { useCopy } from '../composables/useCopy'

defineProps<{
  text: string
  /** What to call the text, when it is long or secret. */
  what?: string
}>()

const t = useTranslator(shell)
const copy = useCopy()
</script>

<template>
  <button
    type="button"
    class="icon-button masked icon-copy"
    :aria-label="t('shell.copyThis', { what: what ?? text })"
    :title="t('shell.copy')"
    @click="copy(text, what)"
  />
</template>
