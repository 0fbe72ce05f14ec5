<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { templateCsv } from '@/domain/import/template'
import { JobReport } from '@/features/bulk'
import { useTranslator } from '@/i18n'
import importScreen from '@/locales/en/importScreen'
import ToneBadge from '@/ui/components/ToneBadge.vue'
import { download } from '@/ui/download'
import { useBackendStore } from '@/ui/stores/backend'
import { useImportStore } from '../stores/importing'
import CodePreview from './CodePreview.vue'
import SheetSteps from './SheetSteps.vue'

const t = useTranslator(importScreen)
const router = useRouter()
const backend = useBackendStore()
const store = useImportStore()

const counts = computed(() => store.outline ?? { good: 0, updates: 0, idle: 0, undecided: 0, expiredCount: 0 })
const skips = computed(() => store.choices.existing === 'skip')
const hasExisting = computed(() => store.outline?.asked.some(({ topic }) => topic === 'existing') ?? false)

const submitLabel = computed(() => {
  const { good, updates } = counts.value
  if (updates > 0 && updates < good) return t('import.submitBoth', { count: good - updates, updates })
  const onlyUpdates = updates === good && hasExisting.value && store.choices.existing === 'update'
  return t(onlyUpdates ? 'import.submitUpdates' : 'import.submit', { count: good })
})
</script>

<template>
  <SheetSteps
    :store="store"
    :commit="store.commit"
    draft-key="import"
    :submit-label="submitLabel"
    :busy-label="t(counts.updates > 0 ? 'import.updating' : 'import.importing', { count: counts.good })"
    :nothing-to-do="t(skips ? 'import.nothingNew' : 'import.nothingToChange')"
    @template="download('discount-codes-template.csv', templateCsv(backend.profile, backend.today))"
  >
    <template #counts>
      <ToneBadge v-if="counts.undecided > 0">{{ t('import.existing', { rows: counts.undecided }) }}</ToneBadge>
      <ToneBadge v-if="counts.idle > 0">{{
        t(skips ? 'import.toSkip' : 'import.unchanged', { rows: counts.idle })
      }}</ToneBadge>
    </template>
    <template #row="{ row }"><CodePreview :row="row" :marks-new="hasExisting" /></template>
    <template #options>
      <label v-if="counts.expiredCount > 0" class="check">
        <input
          type="checkbox"
          :checked="store.choices.allowExpired"
          @change="store.check({ allowExpired: !store.choices.allowExpired })"
        />
        {{ t('import.allowExpired', { count: counts.expiredCount }) }}
      </label>
    </template>
    <template #report="{ result }">
      <JobReport v-if="result.isUpdate" :result="result" done="updated" />
      <JobReport v-else :result="{ ...result, done: result.done - result.updated }" done="imported" />
      <p v-if="!result.isUpdate && result.updated > 0">{{ t('import.alsoUpdated', { count: result.updated }) }}</p>
    </template>
    <template #next>
      <ElButton type="primary" @click="router.push({ name: 'discount-desk:codes' })">{{
        t('import.seeCodes')
      }}</ElButton>
    </template>
  </SheetSteps>
</template>
