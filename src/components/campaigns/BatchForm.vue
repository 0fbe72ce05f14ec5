<script setup lang="ts">
import { ElInput } from 'element-plus'
import { computed, ref } from 'vue'
import { createBatch } from '@/api/campaigns/campaigns'
import FormFrame from '@/components/codes/form/FormFrame.vue'
import AmountSection from '@/components/codes/form/sections/AmountSection.vue'
import AvailabilitySection from '@/components/codes/form/sections/AvailabilitySection.vue'
import CampaignSection from '@/components/codes/form/sections/CampaignSection.vue'
import FormSection from '@/components/codes/form/sections/FormSection.vue'
import LimitsSection from '@/components/codes/form/sections/LimitsSection.vue'
import MetadataSection from '@/components/codes/form/sections/MetadataSection.vue'
import TermsSummary from '@/components/codes/TermsSummary.vue'
import FormField from '@/components/ui/FormField.vue'
import WorkProgress from '@/components/ui/WorkProgress.vue'
import { useBatchShape } from '@/composables/campaigns/useBatchShape'
import { useTermsForm } from '@/composables/codes/useTermsForm'
import { batchCode, type Batch } from '@/domain/campaigns/batch'
import { countOf } from '@/domain/codes/describe'
import { LIMITS, type CodeTerms } from '@/domain/codes/fields'
import { formatCount } from '@/domain/shared/money'

const emit = defineEmits<{ made: [batch: Batch]; cancel: [] }>()

// A printed code is usually for whoever holds it, once.
const form = useTermsForm({ draftKey: 'batch', isTemplate: true, start: { discount_number_cap: '1' } })
const { typed, shape, shortestLength, hasChanges, errorOf, check, idempotencyKeyFor, reset } = useBatchShape()
const isMaking = ref(false)
let made: Batch | undefined

const samples = computed(() => Array.from({ length: 3 }, () => shape.value && batchCode(shape.value)))
const lengthHint = computed(
  () =>
    `Random characters after the prefix.${shortestLength.value ? ` At least ${shortestLength.value} for this many.` : ''}`,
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
    submit-label="Create batch"
    :save="save"
    :check-others="check"
    :has-other-changes="hasChanges"
    @saved="made && emit('made', made)"
    @discard="reset"
    @cancel="emit('cancel')"
  >
    <FormSection title="Codes">
      <FormField
        v-slot="{ control }"
        label="Number of Codes"
        :hint="`Up to ${formatCount(LIMITS.codesAtOnce)}. Each gets the terms below.`"
        :error="errorOf('count')"
      >
        <ElInput v-bind="control" v-model="typed.count" inputmode="numeric" />
      </FormField>
      <FormField
        v-slot="{ control }"
        label="Prefix"
        hint="The start of every code, such as EID-."
        :error="errorOf('prefix')"
        is-optional
      >
        <ElInput v-bind="control" v-model="typed.prefix" class="mono" autocapitalize="characters" spellcheck="false" />
      </FormField>
      <FormField v-slot="{ control }" label="Length" :hint="lengthHint" :error="errorOf('length')">
        <ElInput v-bind="control" v-model="typed.length" inputmode="numeric" />
      </FormField>
    </FormSection>
    <CampaignSection />
    <AmountSection />
    <LimitsSection />
    <AvailabilitySection />
    <MetadataSection />
    <template #summary>
      <div v-if="shape" class="samples">
        <p class="muted small">{{ countOf(shape.count, 'code') }} like these</p>
        <p v-for="sample in samples" :key="sample" class="mono">{{ sample }}</p>
      </div>
      <TermsSummary :terms="form.validTerms.value" :codes="shape?.count" />
      <WorkProgress v-if="isMaking && shape" :label="`Making ${countOf(shape.count, 'code')}…`" :total="shape.count" />
    </template>
  </FormFrame>
</template>

<style scoped>
.samples {
  overflow-wrap: anywhere;
}
</style>
