import { watch } from 'vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { emptyDraft, type Draft } from '@/domain/codes/draft'
import { TERM_FIELDS } from '@/domain/codes/fields'
import { isRecord } from '@/domain/shared/values'
import { clearDraft, loadDraft, saveDraft } from '@/ui/stores/drafts'

export interface StoredDraft {
  /** Only edits are kept, so that the other fields show the code as it is now. */
  edits: Partial<Draft>
  /** The code that they were made to, to tell whether someone has changed the same terms since. */
  madeTo?: DiscountCode
}

/** What this tab left unsaved. */
export function storedDraft(key: string): StoredDraft {
  const stored = loadDraft(key)
  if (!isRecord(stored) || !isRecord(stored.edits)) return { edits: {} }
  const { edits, madeTo } = stored
  const blank = emptyDraft()
  const fits = TERM_FIELDS.filter((field) => edits[field]?.constructor === blank[field].constructor)
  return {
    edits: Object.fromEntries(fits.map((field) => [field, edits[field]])),
    madeTo: isRecord(madeTo) && Array.isArray(madeTo.companies) ? (madeTo as unknown as DiscountCode) : undefined,
  }
}

export function useStoredDraft(key: string, draft: () => StoredDraft): void {
  watch(draft, (now) => (Object.keys(now.edits).length > 0 ? saveDraft(key, now) : clearDraft(key)), {
    immediate: true,
    flush: 'sync',
  })
}
