import { computed, reactive, ref, watch, type ComputedRef } from 'vue'
import { batchShapeSchema, safeLength, type BatchShape } from '@/domain/campaigns/batch'
import { randomCode } from '@/domain/codes/randomCode'
import { messagesByField } from '@/domain/shared/fieldRules'
import { readNumber } from '@/domain/shared/readNumber'
import { isRecord, sameValue } from '@/domain/shared/values'
import { localize } from '@/i18n'
import { clearDraft, loadDraft, saveDraft } from '@/stores/codes/drafts'

type Field = keyof BatchShape

const DRAFT_KEY = 'batch-shape'
const REQUEST_KEY = 'batch-request'
const BLANK: Record<Field, string> = { count: '', prefix: '', length: '10' }

export interface BatchShapeForm {
  typed: Record<Field, string>
  shape: ComputedRef<BatchShape | undefined>
  shortestLength: ComputedRef<number | undefined>
  hasChanges: ComputedRef<boolean>
  errorOf: (field: Field) => string | undefined
  /** Shows the errors, and says whether there is none. */
  check: () => boolean
  /** The same for the same request, also after a reload, so that trying again cannot make a second batch. */
  idempotencyKeyFor: (request: object) => string
  reset: () => void
}

/** The three fields that a batch has beside its terms. */
export function useBatchShape(): BatchShapeForm {
  const stored = loadDraft(DRAFT_KEY)
  const typed = reactive({ ...BLANK, ...(isRecord(stored) ? stored : {}) })
  const hasChanges = computed(() => !sameValue(typed, BLANK))
  const isChecked = ref(false)
  watch(typed, () => (hasChanges.value ? saveDraft(DRAFT_KEY, typed) : clearDraft(DRAFT_KEY)), { flush: 'sync' })

  const numberIn = (field: Field): unknown => readNumber(typed[field]).value ?? typed[field]
  const parsed = computed(() =>
    batchShapeSchema.safeParse({ prefix: typed.prefix, length: numberIn('length'), count: numberIn('count') }),
  )

  return {
    typed,
    hasChanges,
    shape: computed(() => parsed.value.data),
    shortestLength: computed(() =>
      Number(numberIn('count')) >= 1 ? safeLength(Number(numberIn('count'))) : undefined,
    ),
    errorOf: (field) =>
      isChecked.value && parsed.value.error ? localize(messagesByField(parsed.value.error)[field]) : undefined,
    check() {
      isChecked.value = true
      return parsed.value.success
    },
    idempotencyKeyFor(request) {
      const last = loadDraft(REQUEST_KEY)
      const key = isRecord(last) && sameValue(last.request, request) ? String(last.key) : randomCode(24)
      saveDraft(REQUEST_KEY, { key, request })
      return key
    },
    reset() {
      Object.assign(typed, BLANK)
      isChecked.value = false
      clearDraft(REQUEST_KEY)
    },
  }
}
