import { nextTick, shallowRef, type ShallowRef } from 'vue'
import { ApiError } from '@/api/ApiError'
import type { CodeTerms, DiscountCode, TermField } from '@/domain/discountCode'
import { isLocked } from '@/domain/locks'
import { theirChanges, type TheirChange } from '@/domain/merge'
import { useDiscountCodeStore } from '@/stores/discountCodes'
import { useToastStore } from '@/stores/toasts'
import type { TermsForm } from './useTermsForm'

export interface EditConflict {
  loaded: DiscountCode
  latest: DiscountCode
  mine: Partial<CodeTerms>
  changes: TheirChange[]
}

export interface EditConflictState {
  pending: ShallowRef<EditConflict | undefined>
  /** For a failed save: opens the merge if it was a conflict, and throws anything else on. */
  resolve: (error: unknown) => Promise<false>
  /** Carries on from the latest code, with this admin's edits laid over it, apart from the fields given up. */
  merge: (givenUp: TermField[]) => Promise<void>
  dismiss: () => void
}

export function useEditConflict(form: TermsForm, rebase: (latest: DiscountCode) => void): EditConflictState {
  const codes = useDiscountCodeStore()
  const toasts = useToastStore()
  const pending = shallowRef<EditConflict>()
  const dismiss = (): void => (pending.value = undefined)

  return {
    pending,
    dismiss,
    async resolve(error) {
      const loaded = form.original()
      if (!loaded || !(error instanceof ApiError && error.code === 'edit_conflict')) throw error
      const latest = await codes.fetchOne(loaded.id)
      pending.value = {
        loaded,
        latest,
        mine: form.validTerms.value,
        changes: theirChanges(loaded, latest, form.edits.value),
      }
      return false
    },
    async merge(givenUp) {
      if (!pending.value) return
      const { latest } = pending.value
      const kept = Object.entries(form.edits.value).filter(([field]) => !givenUp.includes(field as TermField))
      rebase(latest)
      dismiss()
      await nextTick()
      form.reset(Object.fromEntries(kept))
      // An edit to a term that has since been locked stays in view, with the reason.
      for (const [field] of kept) if (isLocked(field as TermField, latest)) form.touch(field as TermField)
      toasts.show('Merged. Check the form, then save it again.')
    },
  }
}
