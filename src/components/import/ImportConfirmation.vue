<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref, watch } from 'vue'
import type { ApiError } from '@/api/client/ApiError'
import ErrorNotice from '@/components/ui/ErrorNotice.vue'
import { useDownload } from '@/composables/shared/useDownload'
import { countOf } from '@/domain/codes/describe'
import { hasQuestions } from '@/domain/import/interpret'
import type { Outline } from '@/domain/import/session'
import { useImportStore } from '@/stores/import/importing'

const props = defineProps<{ outline: Outline; error?: ApiError }>()
const emit = defineEmits<{ confirm: [] }>()

const store = useImportStore()
const { run: download } = useDownload()
const leavesOutBad = ref(false)

const obstacle = computed(() => {
  const { good, bad } = props.outline
  if (store.isChecking) return 'Checking the rows…'
  if (store.error) return 'The rows have to be checked first.'
  if (hasQuestions(props.outline)) return 'Answer the questions under Columns first.'
  if (good === 0) return 'No row is ready.'
  return bad > 0 && !leavesOutBad.value ? 'Fix the rows with problems, or leave them out.' : undefined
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
  <section class="card padded stack" aria-label="Confirm">
    <ErrorNotice v-if="error" :error="error" />
    <label v-if="outline.expiredCount > 0" class="check">
      <input
        type="checkbox"
        :checked="store.choices.allowExpired"
        @change="store.check({ allowExpired: !store.choices.allowExpired })"
      />
      Import the {{ countOf(outline.expiredCount, 'row') }} that already expired
    </label>
    <div v-if="outline.bad > 0" class="cluster">
      <label class="check"
        ><input v-model="leavesOutBad" type="checkbox" />Leave out the {{ countOf(outline.bad, 'row') }} with
        problems</label
      >
      <button type="button" class="link-button" @click="download('rows-with-problems.csv', store.badRowsCsv)">
        Download them with the reasons
      </button>
    </div>
    <div class="cluster">
      <ElButton
        type="primary"
        :disabled="!!obstacle && !store.isChecking"
        aria-describedby="import-obstacle"
        @click="isWanted = true"
        >Import {{ countOf(outline.good, 'code') }}</ElButton
      >
      <p id="import-obstacle" class="muted small">{{ obstacle }}</p>
    </div>
  </section>
</template>
