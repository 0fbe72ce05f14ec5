import { toTypedSchema } from '@vee-validate/zod'
import { useForm } from 'vee-validate'
import { computed, watch, type ComputedRef, type Ref } from 'vue'
import { z } from 'zod'
import { batchShapeSchema, safeLength, type BatchShape } from '@/domain/campaigns/batch'
import { randomCode } from '@/domain/codes/randomCode'
import { readNumber } from '@/domain/shared/readNumber'
import { isRecord, sameValue } from '@/domain/shared/values'
import { localize } from '@/i18n'
import { unpackMessage } from '@/i18n/message'
import { clearDraft, loadDraft, saveDraft } from '@/ui/stores/drafts'

type Field = keyof BatchShape

const DRAFT_KEY = 'batch-shape'
const REQUEST_KEY = 'batch-request'
const BLANK: Record<Field, string> = { count: '', prefix: '', length: '10', company_limit: '1' }

const numberIn = (text: string): number | string => readNumber(text).value ?? text
const typedNumber = z.string().transform(numberIn)
const typedShapeSchema = z
  .object({ prefix: z.string(), length: typedNumber, count: typedNumber, company_limit: typedNumber })
  .pipe(batchShapeSchema)

export interface BatchShapeForm extends Record<Field, Ref<string>> {
  shape: ComputedRef<BatchShape | undefined>
  shortestLength: ComputedRef<number | undefined>
  hasChanges: ComputedRef<boolean>
  errorOf: (field: Field) => string | undefined
  /** Shows the errors, and says whether there is none. */
  check: () => boolean
  /** The same request gets the same idempotency key, also after a reload, so a retry cannot make a second batch. */
  idempotencyKeyFor: (request: object) => string
  reset: () => void
}

/** The fields that a batch has beside its terms. */
export function useBatchShape(): BatchShapeForm {
  const stored = loadDraft(DRAFT_KEY)
  const form = useForm<Record<Field, string>, BatchShape>({
    initialValues: { ...BLANK, ...(isRecord(stored) ? stored : {}) },
    // Without `cast`, which would replace the initial text with the numbers that it reads as.
    validationSchema: { ...toTypedSchema(typedShapeSchema), cast: undefined },
  })
  const typed = form.values
  const hasChanges = computed(() => !sameValue(typed, BLANK))
  watch(typed, () => (hasChanges.value ? saveDraft(DRAFT_KEY, typed) : clearDraft(DRAFT_KEY)), { flush: 'sync' })
  const shape = computed(() => typedShapeSchema.safeParse(typed).data)

  return {
    count: form.defineField('count')[0],
    prefix: form.defineField('prefix')[0],
    length: form.defineField('length')[0],
    company_limit: form.defineField('company_limit')[0],
    hasChanges,
    shape,
    shortestLength: computed(() => {
      const count = Number(numberIn(typed.count))
      return count >= 1 ? safeLength(count) : undefined
    }),
    errorOf(field) {
      const packed = form.isFieldTouched(field) ? form.errors.value[field] : undefined
      return packed && localize(unpackMessage(packed))
    },
    check() {
      form.setTouched(true)
      void form.validate()
      return !!shape.value
    },
    idempotencyKeyFor(request) {
      const last = loadDraft(REQUEST_KEY)
      const key = isRecord(last) && sameValue(last.request, request) ? String(last.key) : randomCode(24)
      saveDraft(REQUEST_KEY, { key, request })
      return key
    },
    reset() {
      form.resetForm({ values: BLANK })
      clearDraft(REQUEST_KEY)
    },
  }
}
