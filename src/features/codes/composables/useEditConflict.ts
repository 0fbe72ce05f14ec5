import { nextTick, shallowRef, type ShallowRef } from 'vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import type { TermField } from '@/domain/codes/fields'
import { isLocked } from '@/domain/codes/locks'
import { mergedEdits, theirChanges, type TheirChange } from '@/domain/codes/merge'
import { messagesOf } from '@/i18n/message'
import english from '@/locales/en/codeDialogs'
import { useToastStore } from '@/ui/stores/toasts'
import type { TermsForm } from './useTermsForm'

const message = messagesOf(english)

export interface EditConflict {
  latest: DiscountCode
  changes: TheirChange[]
}

export interface EditConflictState {
  pending: ShallowRef<EditConflict | undefined>
  /** Shows how the latest code differs from the one that the edits were made to. */
  open: (latest: DiscountCode) => void
  /** Rebases the form on the latest code: this admin's edits are applied to it, except those they chose to discard. */
  merge: (givenUp: TheirChange[]) => Promise<void>
  dismiss: () => void
}

export function useEditConflict(form: TermsForm, rebase: (latest: DiscountCode) => void): EditConflictState {
  const toasts = useToastStore()
  const pending = shallowRef<EditConflict>()
  const dismiss = (): void => (pending.value = undefined)

  function open(latest: DiscountCode): void {
    const loaded = form.outdated.value ?? form.original() ?? latest
    pending.value = { latest, changes: theirChanges(loaded, latest, form.edits.value) }
  }

  async function merge(givenUp: TheirChange[]): Promise<void> {
    if (!pending.value) return
    const { latest, changes } = pending.value
    const kept = mergedEdits(form.draft, form.edits.value, changes, givenUp)
    rebase(latest)
    dismiss()
    await nextTick()
    form.reset(kept)
    // An edit to a term that has since been locked stays in view, with the reason.
    for (const field of Object.keys(kept) as TermField[]) if (isLocked(field, latest)) form.touch(field)
    toasts.show(message('conflict.merged'))
  }

  return { pending, open, merge, dismiss }
}
