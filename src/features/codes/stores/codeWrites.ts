import { defineStore } from 'pinia'
import { ApiError, asApiError, failedWith } from '@/api/ApiError'
import {
  sameId,
  termsOf,
  type CodeId,
  type DeactivationMode,
  type DiscountCode,
  type Status,
} from '@/domain/codes/discountCode'
import { changedTerms, hasChangedSince, problemsOfChange } from '@/domain/codes/edits'
import type { CodeTerms } from '@/domain/codes/fields'
import { sameValue } from '@/domain/shared/values'
import { messagesOf, type Message } from '@/i18n/message'
import writes from '@/locales/en/writes'
import { useBackendStore } from '@/ui/stores/backend'
import { useToastStore } from '@/ui/stores/toasts'
import { createCode } from '../api/save/createCode'
import { deleteCode } from '../api/save/deleteCode'
import type { Saved } from '../api/save/saved'
import { updateCode, updateOnBundledServer, type Edit } from '../api/save/updateCode'
import { useDiscountCodeStore } from './discountCodes'

const message = messagesOf(writes)

/**
 * Creates, changes and deletes one code, and shows the outcome in the list. It is apart from the store that reads the
 * codes, so that the list's first load does not include the save path.
 */
export const useCodeWritesStore = defineStore('discount-desk:codeWrites', () => {
  const backend = useBackendStore()
  const codes = useDiscountCodeStore()
  const toasts = useToastStore()

  async function create(terms: CodeTerms): Promise<Saved> {
    const saved = await createCode(backend.profile, terms)
    const { code } = saved
    codes.applyWrite((listed) => (code ? [...listed.filter(({ id }) => !sameId(id, code.id)), code] : listed))
    return saved
  }

  async function showEdit(saving: Promise<Saved>): Promise<Saved> {
    const saved = await saving.catch((error: unknown) => {
      // Part of the change may have been stored.
      if (failedWith(error, 'unconfirmed')) void codes.refresh({ quiet: true })
      throw error
    })
    const code = saved.code && codes.withKnownUsage(saved.code)
    codes.applyWrite((listed) => listed.map((other) => (code && sameId(other.id, code.id) ? code : other)))
    return saved
  }

  const edit = (id: CodeId, editOf: (current: DiscountCode) => Edit): Promise<Saved> =>
    showEdit(updateCode(backend.profile, id, (current) => editOf(codes.withKnownUsage(current))))

  /** The bundled server checks the version itself, so the code is read only after a conflict. */
  async function updateByVersion(loaded: DiscountCode, wanted: Edit): Promise<Saved> {
    try {
      return await updateOnBundledServer(loaded, wanted)
    } catch (error) {
      if (asApiError(error).code !== 'edit_conflict') throw error
      const latest = await codes.fetchOne(loaded.id)
      // The other change may be this admin's own last try, whose reply was lost.
      if (sameValue(termsOf(latest), termsOf({ ...loaded, ...wanted.change }))) return { code: latest }
      throw error
    }
  }

  /** Saves a form that began with `loaded`. Rejects with the code `edit_conflict` if someone has changed it since. */
  function update(loaded: DiscountCode, terms: CodeTerms, mode?: DeactivationMode): Promise<Saved> {
    const change = changedTerms(loaded, terms)
    if (backend.isFull) return showEdit(updateByVersion(loaded, { change, mode }))
    return edit(loaded.id, (current) => {
      if (hasChangedSince(loaded, current, change)) throw new ApiError('refused', { code: 'edit_conflict' })
      // The code may have been redeemed since, and a five-route backend may not enforce what that locks.
      const fieldErrors = problemsOfChange(current, change, backend.today)
      if (Object.keys(fieldErrors).length > 0) throw new ApiError('refused', { fieldErrors })
      return { change, mode }
    })
  }

  const setStatus = (id: CodeId, status: Status, mode?: DeactivationMode): Promise<Saved> =>
    edit(id, () => ({ change: { status }, mode }))

  async function remove(id: CodeId): Promise<void> {
    await deleteCode(backend.profile, id)
    codes.applyWrite((listed) => listed.filter((code) => !sameId(code.id, id)))
  }

  /** Shows the success message. If the save has a warning, that is shown instead, until it is dismissed. */
  function showSaveResult({ warning }: Saved, spelling: string, success: Message): void {
    if (warning) toasts.show(message('write.savedWithWarning', { code: spelling, warning }), 'warning')
    else toasts.show(success)
  }

  return { create, update, setStatus, remove, showSaveResult }
})
