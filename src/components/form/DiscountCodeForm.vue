<script setup lang="ts">
import TermsSummary from '@/components/code/TermsSummary.vue'
import DeactivateDialog from '@/components/dialogs/DeactivateDialog.vue'
import EditConflictDialog from '@/components/dialogs/EditConflictDialog.vue'
import NoticeBox from '@/components/ui/NoticeBox.vue'
import { useEditConflict } from '@/composables/useEditConflict'
import { useQuestion } from '@/composables/useQuestion'
import { useTermsForm } from '@/composables/useTermsForm'
import type { CodeTerms, DeactivationMode, DiscountCode } from '@/domain/discountCode'
import { isUsed } from '@/domain/locks'
import { MESSAGES } from '@/domain/messages'
import { useBackendStore } from '@/stores/backend'
import { useDiscountCodeStore } from '@/stores/discountCodes'
import FormFrame from './FormFrame.vue'
import AmountSection from './sections/AmountSection.vue'
import AvailabilitySection from './sections/AvailabilitySection.vue'
import CampaignSection from './sections/CampaignSection.vue'
import LimitsSection from './sections/LimitsSection.vue'
import MetadataSection from './sections/MetadataSection.vue'

const props = defineProps<{
  /** The code to edit. Without it the form makes a new one. */
  original?: DiscountCode
  save: (terms: CodeTerms, mode?: DeactivationMode) => Promise<void>
}>()
const emit = defineEmits<{ saved: [terms: CodeTerms]; cancel: []; rebase: [latest: DiscountCode] }>()

const form = useTermsForm({
  draftKey: props.original ? `edit:${props.original.id}` : 'new',
  original: () => props.original,
})
const conflict = useEditConflict(form, (latest) => emit('rebase', latest))
const deactivation = useQuestion<{ mode?: DeactivationMode }>()

// A five-route backend may tell codes apart by case, so the form checks a new spelling against the list itself.
if (!useBackendStore().isFull) void useDiscountCodeStore().refresh({ quiet: true })

async function confirmAndSave(terms: CodeTerms): Promise<boolean> {
  const isDeactivating = props.original?.status === 'Active' && terms.status === 'Inactive'
  const answer = isDeactivating ? await deactivation.ask() : {}
  if (!answer) return false
  return props.save(terms, answer.mode).then(() => true, conflict.resolve)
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
    <NoticeBox v-if="original?.source === 'api'">{{ MESSAGES.apiCodeFixed }}</NoticeBox>
    <NoticeBox v-else-if="original && isUsed(original)">
      Note: This code has already been used by some customers; certain fields cannot be changed.
    </NoticeBox>
    <CampaignSection />
    <AmountSection />
    <LimitsSection />
    <AvailabilitySection />
    <MetadataSection v-if="form.isShown('metadata')" />
    <template #summary><TermsSummary :terms="form.validTerms.value" /></template>
  </FormFrame>
  <EditConflictDialog
    v-if="conflict.pending.value"
    :conflict="conflict.pending.value"
    @merge="conflict.merge"
    @close="conflict.dismiss"
  />
  <DeactivateDialog
    v-if="original && deactivation.isOpen.value"
    :code="original"
    @confirm="deactivation.answer({ mode: $event })"
    @close="deactivation.answer()"
  />
</template>
