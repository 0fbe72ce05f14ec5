<script setup lang="ts">
import TermsSummary from '@/components/code/TermsSummary.vue'
import DeactivateDialog from '@/components/dialogs/DeactivateDialog.vue'
import NoticeBox from '@/components/ui/NoticeBox.vue'
import { useQuestion } from '@/composables/useQuestion'
import { useTermsForm } from '@/composables/useTermsForm'
import type { CodeTerms, DeactivationMode, DiscountCode } from '@/domain/discountCode'
import { isUsed } from '@/domain/locks'
import { useDiscountCodeStore } from '@/stores/discountCodes'
import FormFrame from './FormFrame.vue'
import AmountSection from './sections/AmountSection.vue'
import AvailabilitySection from './sections/AvailabilitySection.vue'
import CampaignSection from './sections/CampaignSection.vue'
import LimitsSection from './sections/LimitsSection.vue'

const props = defineProps<{
  /** The code to edit. Without it the form makes a new one. */
  original?: DiscountCode
  save: (terms: CodeTerms, mode?: DeactivationMode) => Promise<void>
}>()
const emit = defineEmits<{ saved: [terms: CodeTerms]; cancel: [] }>()

const form = useTermsForm({
  draftKey: props.original ? `edit:${props.original.id}` : 'new',
  original: () => props.original,
})
const deactivation = useQuestion<{ mode?: DeactivationMode }>()

// A backend may tell codes apart by case, so the form checks a new spelling against the list itself.
void useDiscountCodeStore().refresh({ quiet: true })

async function confirmAndSave(terms: CodeTerms): Promise<boolean> {
  const isDeactivating = props.original?.status === 'Active' && terms.status === 'Inactive'
  const answer = isDeactivating ? await deactivation.ask() : {}
  if (answer) await props.save(terms, answer.mode)
  return answer !== undefined
}
</script>

<template>
  <FormFrame
    :form="form"
    :submit-label="original ? 'Save' : 'Create'"
    :save="confirmAndSave"
    @saved="emit('saved', $event)"
    @cancel="emit('cancel')"
  >
    <NoticeBox v-if="original && isUsed(original)">
      Note: This code has already been used by some customers; certain fields cannot be changed.
    </NoticeBox>
    <CampaignSection />
    <AmountSection />
    <LimitsSection />
    <AvailabilitySection />
    <template #summary><TermsSummary :terms="form.validTerms.value" /></template>
  </FormFrame>
  <DeactivateDialog
    v-if="original && deactivation.isOpen.value"
    :code="original"
    @confirm="deactivation.answer({ mode: $event })"
    @close="deactivation.answer()"
  />
</template>
