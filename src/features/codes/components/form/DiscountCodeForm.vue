<script setup lang="ts">
import { useConfirmDialog } from '@vueuse/core'
import { nextTick, watch } from 'vue'
import { asApiError } from '@/api/ApiError'
import type { DeactivationMode, DiscountCode } from '@/domain/codes/discountCode'
import { draftOf } from '@/domain/codes/draft'
import type { CodeTerms } from '@/domain/codes/fields'
import { isUsed } from '@/domain/codes/locks'
import { ruleMessage } from '@/domain/shared/messages'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import { useBackendStore } from '@/ui/stores/backend'
import { useEditConflict } from '../../composables/useEditConflict'
import { useTermsForm } from '../../composables/useTermsForm'
import { useDiscountCodeStore } from '../../stores/discountCodes'
import DeactivateDialog from '../dialogs/DeactivateDialog.vue'
import EditConflictDialog from '../dialogs/EditConflictDialog.vue'
import TermsSummary from '../TermsSummary.vue'
import FormFrame from './FormFrame.vue'
import AmountSection from './sections/AmountSection.vue'
import AvailabilitySection from './sections/AvailabilitySection.vue'
import CampaignSection from './sections/CampaignSection.vue'
import LimitsSection from './sections/LimitsSection.vue'
import MetadataSection from './sections/MetadataSection.vue'
import MoreTermsSection from './sections/MoreTermsSection.vue'

const props = defineProps<{
  /** The code to edit. Without it the form makes a new one. */
  original?: DiscountCode
  /** A code whose terms a new one starts with. */
  copyOf?: DiscountCode
  save: (terms: CodeTerms, mode?: DeactivationMode) => Promise<void>
}>()
const emit = defineEmits<{ saved: [terms: CodeTerms]; cancel: []; rebase: [latest: DiscountCode] }>()

const t = useTranslator(english)
const store = useDiscountCodeStore()
const form = useTermsForm({
  draftKey: props.original ? `edit:${props.original.id}` : `new:${props.copyOf?.id ?? ''}`,
  start: props.copyOf && { ...draftOf(props.copyOf), discount_code: '' },
  original: () => props.original,
})
const conflict = useEditConflict(form, (latest) => emit('rebase', latest))
const deactivation = useConfirmDialog<undefined, DeactivationMode | undefined, undefined>()

// A five-route backend may tell codes apart by case, so the form checks a new spelling against the list itself.
// Reading a long list would delay the form, so one that is in memory is read again only once the spelling changes.
if (!useBackendStore().isFull)
  watch(
    () => form.draft.discount_code,
    () => void store.refresh({ quiet: true }),
    { once: true, immediate: !store.loaded || form.wasRestored.value },
  )

if (props.original && form.outdated.value) conflict.open(props.original)

/** A code can be redeemed or held while its form is open. That changes what is locked, and what deactivating means. */
async function catchUpWithUsage(code: DiscountCode): Promise<void> {
  const { usage_count, is_used, is_held } = await store.fetchOne(code.id).catch(() => code)
  emit('rebase', { ...code, usage_count, is_used, is_held })
  await nextTick()
}

async function saveEdit(original: DiscountCode, terms: CodeTerms): Promise<boolean> {
  if (form.outdated.value) {
    conflict.open(original)
    return false
  }
  const isDeactivating = original.status === 'Active' && terms.status === 'Inactive'
  if (isDeactivating && !isUsed(original)) await catchUpWithUsage(original)
  const answer = isDeactivating ? await deactivation.reveal() : undefined
  if (answer?.isCanceled) return false
  try {
    await props.save(terms, answer?.data)
    return true
  } catch (failure) {
    const error = asApiError(failure)
    if (error.code !== 'edit_conflict') {
      if (error.kind === 'refused') await catchUpWithUsage(original)
      throw error
    }
    conflict.open(await store.fetchOne(original.id))
    return false
  }
}

const submit = (terms: CodeTerms): Promise<boolean> =>
  props.original ? saveEdit(props.original, terms) : props.save(terms).then(() => true)
</script>

<template>
  <FormFrame
    :form="form"
    :submit-label="t(original ? 'codeForm.save' : 'codeForm.create')"
    :save="submit"
    @saved="emit('saved', $event)"
    @cancel="emit('cancel')"
  >
    <NoticeBox v-if="original?.source === 'api'">{{ localize(ruleMessage('rule.apiCodeFixed')) }}</NoticeBox>
    <NoticeBox v-else-if="original && isUsed(original)">
      {{ t(isUsed({ ...original, is_held: false }) ? 'codeForm.used' : 'codeForm.held') }}
    </NoticeBox>
    <CampaignSection />
    <AmountSection />
    <LimitsSection />
    <AvailabilitySection />
    <MoreTermsSection />
    <MetadataSection v-if="form.isShown('metadata')" />
    <template #summary
      ><TermsSummary
        :terms="{
          ...form.validTerms.value,
          source: original?.source,
          end_time: original?.end_time,
          given_amount: original?.given_amount,
        }"
    /></template>
  </FormFrame>
  <EditConflictDialog
    v-if="conflict.pending.value"
    :conflict="conflict.pending.value"
    @merge="conflict.merge"
    @close="conflict.dismiss"
  />
  <DeactivateDialog
    v-if="original && deactivation.isRevealed.value"
    :code="original"
    @confirm="deactivation.confirm($event)"
    @close="deactivation.cancel()"
  />
</template>
