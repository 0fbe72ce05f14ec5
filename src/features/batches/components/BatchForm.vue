<script setup lang="ts">
import { ElInput } from 'element-plus'
import { computed, ref } from 'vue'
import { batchCode, type Batch } from '@/domain/campaigns/batch'
import { LIMITS, type CodeTerms } from '@/domain/codes/fields'
import {
  AmountSection,
  AvailabilitySection,
  CampaignSection,
  FormFrame,
  FormSection,
  LimitsSection,
  MetadataSection,
  MoreTermsSection,
  TermsSummary,
  useTermsForm,
} from '@/features/codes'
import { useTranslator } from '@/i18n'
import batches from '@/locales/en/batches'
import FormField from '@/ui/components/FormField.vue'
import WorkProgress from '@/ui/components/WorkProgress.vue'
import { createBatch } from '../api/batches'
import { useBatchShape } from '../composables/useBatchShape'

const emit = defineEmits<{ made: [batch: Batch]; cancel: [] }>()

const t = useTranslator(batches)
const {
  count,
  prefix,
  length,
  company_limit: companyLimit,
  shape,
  shortestLength,
  hasChanges,
  errorOf,
  check,
  idempotencyKeyFor,
  reset,
} = useBatchShape()
// A printed code is usually for whoever holds it, once.
const form = useTermsForm({ draftKey: 'batch', isTemplate: true, start: { discount_number_cap: '1' } })
const isMaking = ref(false)
let made: Batch | undefined

const samples = computed(() => Array.from({ length: 3 }, () => shape.value && batchCode(shape.value)))
const lengthHint = computed(() =>
  shortestLength.value ? t('batch.lengthHintWithLeast', { least: shortestLength.value }) : t('batch.lengthHint'),
)

async function save(template: CodeTerms): Promise<boolean> {
  if (!shape.value) return false
  const request = { ...shape.value, template }
  isMaking.value = true
  made = await createBatch(request, idempotencyKeyFor(request)).finally(() => (isMaking.value = false))
  reset()
  return true
}
</script>

<template>
  <FormFrame
    :form="form"
    :submit-label="t('batch.submit')"
    :save="save"
    :check-others="check"
    :has-other-changes="hasChanges"
    @saved="made && emit('made', made)"
    @discard="reset"
    @cancel="emit('cancel')"
  >
    <FormSection :title="t('batch.codes')">
      <FormField
        v-slot="{ control }"
        :label="t('batch.count')"
        :hint="t('batch.countHint', { most: LIMITS.codesAtOnce })"
        :error="errorOf('count')"
      >
        <ElInput v-bind="control" v-model="count" inputmode="numeric" />
      </FormField>
      <FormField
        v-slot="{ control }"
        :label="t('batch.prefix')"
        :hint="t('batch.prefixHint')"
        :error="errorOf('prefix')"
        is-optional
      >
        <ElInput v-bind="control" v-model="prefix" class="mono" autocapitalize="characters" spellcheck="false" />
      </FormField>
      <FormField v-slot="{ control }" :label="t('batch.length')" :hint="lengthHint" :error="errorOf('length')">
        <ElInput v-bind="control" v-model="length" inputmode="numeric" />
      </FormField>
      <FormField
        v-slot="{ control }"
        :label="t('batchLimit.label')"
        :hint="t('batchLimit.hint')"
        :error="errorOf('company_limit')"
        is-optional
      >
        <ElInput v-bind="control" v-model="companyLimit" inputmode="numeric" />
      </FormField>
    </FormSection>
    <CampaignSection />
    <AmountSection />
    <LimitsSection />
    <AvailabilitySection />
    <MoreTermsSection is-batch />
    <MetadataSection />
    <template #summary>
      <div v-if="shape" class="samples">
        <p class="muted small">{{ t('batch.samples', { count: shape.count }) }}</p>
        <p v-for="sample in samples" :key="sample" class="mono">{{ sample }}</p>
      </div>
      <p v-if="shape" class="small">
        {{
          shape.company_limit ? t('batchLimit.summary', { count: shape.company_limit }) : t('batchLimit.summaryNone')
        }}
      </p>
      <TermsSummary :terms="form.validTerms.value" :codes="shape?.count" />
      <WorkProgress v-if="isMaking && shape" :label="t('batch.making', { count: shape.count })" :total="shape.count" />
    </template>
  </FormFrame>
</template>

<style scoped>
.samples {
  overflow-wrap: anywhere;
}
</style>
