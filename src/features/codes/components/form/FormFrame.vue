<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, nextTick, useTemplateRef } from 'vue'
import { choiceLabel, fieldLabel, isTermField, type CodeTerms } from '@/domain/codes/fields'
import { localize, useTranslator } from '@/i18n'
import english from '@/locales/en/codeForm'
import common from '@/locales/en/common'
import BusyButton from '@/ui/components/BusyButton.vue'
import ErrorNotice from '@/ui/components/ErrorNotice.vue'
import NoticeBox from '@/ui/components/NoticeBox.vue'
import { useAction } from '@/ui/composables/useAction'
import { useLeaveGuard } from '@/ui/composables/useLeaveGuard'
import type { TermsForm } from '../../composables/useTermsForm'
import DiscardDialog from '../dialogs/DiscardDialog.vue'

// What every form of terms does around its fields: submitting, errors, the restored draft and the leave guard.
const props = defineProps<{
  form: TermsForm
  submitLabel: string
  /** For fields beside the terms: shows their errors, and says whether they are valid. */
  checkOthers?: () => boolean
  hasOtherChanges?: boolean
  /** Resolves with false when nothing was saved because the admin backed out. */
  save: (terms: CodeTerms) => Promise<boolean>
}>()
const emit = defineEmits<{ saved: [terms: CodeTerms]; cancel: []; discard: [] }>()

function discard(): void {
  props.form.finish()
  emit('discard')
}

function startAgain(): void {
  props.form.reset()
  emit('discard')
  element.value?.querySelector('input')?.focus()
}

const t = useTranslator(english, common)
const element = useTemplateRef('element')
const leaving = useLeaveGuard({
  hasChanges: () => props.form.hasChanges.value || (props.hasOtherChanges && !props.form.isFinished.value),
  isSaving: () => isBusy.value,
  onDiscard: discard,
})

const { run, isBusy, error } = useAction(async () => {
  const othersAreValid = props.checkOthers?.() ?? true
  const terms = await props.form.validate()
  if (!terms || !othersAreValid || !(await props.save(terms))) return
  props.form.finish()
  emit('saved', terms)
})

/** What the server said that no visible field can show. */
const otherErrors = computed(() => {
  if (!error.value) return []
  const { fieldErrors, serverMessage, text } = error.value
  const entries = Object.entries(fieldErrors)
  const homeless = entries.filter(([field]) => !isTermField(field) || !props.form.isShown(field))
  const general = entries.length === 0 ? text : serverMessage
  const labelled = homeless.map(([field, text]) =>
    t('common.labelled', { label: isTermField(field) ? fieldLabel(field) : choiceLabel(field), text }),
  )
  return [...(general ? [localize(general)] : []), ...labelled]
})

async function submit(): Promise<void> {
  if (isBusy.value || props.form.isFinished.value) return
  await run()
  if (error.value?.kind === 'refused') props.form.showServerErrors(error.value.fieldErrors)
  await nextTick()
  const first = element.value?.querySelector<HTMLElement>('.form-error, [aria-invalid=true]')
  first?.closest('details')?.setAttribute('open', '')
  const input = first?.querySelector<HTMLElement>('input:checked') ?? first?.querySelector<HTMLElement>('input')
  ;(input ?? first)?.focus()
}
</script>

<template>
  <form ref="element" class="frame" novalidate @submit.prevent="submit">
    <!-- What was typed during a save would be neither saved nor kept. -->
    <div class="stack" :inert="isBusy || undefined">
      <ErrorNotice v-if="error && otherErrors.length > 0" class="form-error" tabindex="-1" :error="error">
        <p v-for="(text, index) in otherErrors" :key="index">{{ text }}</p>
        <span class="small">{{ t('codeForm.stillHere') }}</span>
      </ErrorNotice>
      <NoticeBox v-if="form.wasRestored.value">
        {{ t('codeForm.restored') }}
        <button type="button" class="link-button" @click="startAgain">{{ t('codeForm.discardDraft') }}</button>
      </NoticeBox>
      <slot />
    </div>
    <div class="aside stack">
      <section class="card padded stack" aria-labelledby="summary-title">
        <h2 id="summary-title">{{ t('codeForm.summary') }}</h2>
        <slot name="summary" />
      </section>
      <div class="actions">
        <BusyButton native-type="submit" :is-busy="isBusy">{{ submitLabel }}</BusyButton>
        <ElButton :disabled="isBusy" @click="emit('cancel')">{{ t('common.cancel') }}</ElButton>
      </div>
    </div>
  </form>
  <DiscardDialog v-if="leaving.isRevealed.value" @discard="leaving.confirm()" @close="leaving.cancel()" />
</template>

<style scoped>
.frame {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 320px;
  align-items: start;
  gap: var(--space-5);
}

.aside {
  position: sticky;
  top: var(--space-5);
}

.actions {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-2);
}

@media (max-width: 1200px) {
  .frame {
    grid-template-columns: minmax(0, 1fr) 260px;
  }
}

@media (max-width: 860px) {
  .frame {
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
  }
}
</style>
