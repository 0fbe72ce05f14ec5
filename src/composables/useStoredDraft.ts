import { watch } from 'vue'
import { TERM_FIELDS } from '@/domain/discountCode'
import { emptyDraft, type Draft } from '@/domain/draft'
import { isRecord } from '@/domain/values'
import { clearDraft, loadDraft, saveDraft } from '@/stores/drafts'

/** The edits that this tab left unsaved. Only edits are kept, so the other fields show the code as it is now. */
export function storedEdits(key: string): Partial<Draft> {
  const stored = loadDraft(key)
  if (!isRecord(stored)) return {}
  const blank = emptyDraft()
  const fits = TERM_FIELDS.filter((field) => stored[field]?.constructor === blank[field].constructor)
  return Object.fromEntries(fits.map((field) => [field, stored[field]]))
}

export function useStoredDraft(key: string, edits: () => Partial<Draft>): void {
  watch(edits, (changed) => (Object.keys(changed).length > 0 ? saveDraft(key, changed) : clearDraft(key)), {
    immediate: true,
    flush: 'sync',
  })
}
