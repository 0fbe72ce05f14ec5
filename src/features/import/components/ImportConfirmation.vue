<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref, watch } from 'vue'
import type { ApiError } from '@/api/ApiError'
import { hasQuestions } from '@/domain/import/findings'
import type { SheetOutline } from '@/domain/import/SheetSession'
import { useTranslator } from '@/i18n'
import importScreen from '@/locales/en/importScreen'
import ErrorNotice from '@/ui/components/ErrorNotice.vue'
import { useDownload } from '@/ui/composables/useDownload'
import type { SheetStore } from '../stores/sheetImport'

const props = defineProps<{
  store: SheetStore
  outline: SheetOutline
  error?: ApiError
  submitLabel: string
  /** Why there is nothing to confirm, when no row has anything to store. */
  nothingToDo: string
}>()
const emit = defineEmits<{ confirm: [] }>()

const t = useTranslator(importScreen)
const { run: download } = useDownload()
const leavesOutBad = ref(false)

const obstacle = computed(() => {
  const { store } = props
  const { good, bad, idle } = props.outline
  if (store.isChecking) return t('import.checking')
  if (store.error) return t('import.checkFirst')
  if (hasQuestions(props.outline)) return t('import.answerFirst')
  if (good === 0) return bad === 0 && idle > 0 ? props.nothingToDo : t('import.noneReady')
  return bad > 0 && !leavesOutBad.value ? t('import.fixFirst') : undefined
})

// Leaving a field to click the button starts a check. The click waits for it, and counts if the rows are still ready.
const isWanted = ref(false)
watch([isWanted, obstacle], () => {
  if (!isWanted.value || props.store.isChecking) return
  isWanted.value = false
  if (!obstacle.value) emit('confirm')
})
</script>

<template>
  <section class="card padded stack" :aria-label="t('import.confirm')">
    <ErrorNotice v-if="error" :error="error" />
    <slot />
    <div v-if="outline.bad > 0" class="cluster">
      <label class="check"
        ><input v-model="leavesOutBad" type="checkbox" />{{ t('import.leaveOut', { count: outline.bad }) }}</label
      >
      <button type="button" class="link-button" @click="download('rows-with-problems.csv', store.badRowsCsv)">
        {{ t('import.downloadBad') }}
      </button>
    </div>
    <div class="cluster">
      <ElButton
        type="primary"
        :disabled="!!obstacle && !store.isChecking"
        aria-describedby="import-obstacle"
        @click="isWanted = true"
        >{{ submitLabel }}</ElButton
      >
      <p id="import-obstacle" class="muted small">{{ obstacle }}</p>
    </div>
  </section>
</template>
