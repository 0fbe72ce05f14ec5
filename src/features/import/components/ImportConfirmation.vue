<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref, watch } from 'vue'
import type { ApiError } from '@/api/ApiError'
import { hasQuestions } from '@/domain/import/interpret'
import type { Outline } from '@/domain/import/session'
import { useTranslator } from '@/i18n'
import importScreen from '@/locales/en/importScreen'
import ErrorNotice from '@/ui/components/ErrorNotice.vue'
import { useDownload } from '@/ui/composables/useDownload'
import { useImportStore } from '../stores/importing'

const props = defineProps<{ outline: Outline; error?: ApiError }>()
const emit = defineEmits<{ confirm: [] }>()

const t = useTranslator(importScreen)
const store = useImportStore()
const { run: download } = useDownload()
const leavesOutBad = ref(false)

const obstacle = computed(() => {
  const { good, bad } = props.outline
  if (store.isChecking) return t('import.checking')
  if (store.error) return t('import.checkFirst')
  if (hasQuestions(props.outline)) return t('import.answerFirst')
  if (good === 0) return t('import.noneReady')
  return bad > 0 && !leavesOutBad.value ? t('import.fixFirst') : undefined
})

// Leaving a field to click the button starts a check. The click waits for it, and counts if the rows are still ready.
const isWanted = ref(false)
watch([isWanted, obstacle], () => {
  if (!isWanted.value || store.isChecking) return
  isWanted.value = false
  if (!obstacle.value) emit('confirm')
})
</script>

<template>
  <section class="card padded stack" :aria-label="t('import.confirm')">
    <ErrorNotice v-if="error" :error="error" />
    <label v-if="outline.expiredCount > 0" class="check">
      <input
        type="checkbox"
        :checked="store.choices.allowExpired"
        @change="store.check({ allowExpired: !store.choices.allowExpired })"
      />
      {{ t('import.allowExpired', { count: outline.expiredCount }) }}
    </label>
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
        >{{ t('import.submit', { count: outline.good }) }}</ElButton
      >
      <p id="import-obstacle" class="muted small">{{ obstacle }}</p>
    </div>
  </section>
</template>
