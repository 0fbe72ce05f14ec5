import { toTypedSchema } from '@vee-validate/zod'
import { useForm } from 'vee-validate'
import {
  computed,
  inject,
  provide,
  shallowReactive,
  shallowRef,
  ref,
  watch,
  type ComputedRef,
  type InjectionKey,
  type Ref,
} from 'vue'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { checkDraft, draftOf, draftSchema, editsOf, emptyDraft, type Draft } from '@/domain/codes/draft'
import { TERM_FIELDS, fieldApplies, fieldsOf, type CodeTerms, type TermField } from '@/domain/codes/fields'
import { isLocked } from '@/domain/codes/locks'
import { isContested, theirChanges } from '@/domain/codes/merge'
import type { SchemaContext } from '@/domain/codes/schema'
import { localize } from '@/i18n'
import { unpackMessage, type Localizable } from '@/i18n/message'
import { useBackendStore } from '@/ui/stores/backend'
import { useDiscountCodeStore } from '../stores/discountCodes'
import { storedDraft, useStoredDraft, type StoredDraft } from './useStoredDraft'

export interface TermsFormOptions {
  /** Names the draft in this tab's storage. */
  draftKey: string
  /** The stored code, when this is an edit. */
  original?: () => DiscountCode | undefined
  /** What a new code's form starts with. */
  start?: Partial<Draft>
  /** The terms of a batch, which have no code. */
  isTemplate?: boolean
}

/** What the form's sections and fields share. */
export interface TermsFormContext {
  draft: Draft
  original: () => DiscountCode | undefined
  set: <F extends TermField>(field: F, value: Draft[F]) => void
  /** Marks a field as touched (on blur), which is when its error starts to show. */
  touch: (field: TermField) => void
  errorOf: (field: TermField) => string | undefined
  isShown: (field: TermField) => boolean
  isDisabled: (field: TermField) => boolean
}

export interface TermsForm extends TermsFormContext {
  /** The fields that are valid so far. */
  validTerms: ComputedRef<Partial<CodeTerms>>
  edits: ComputedRef<Partial<Draft>>
  hasChanges: ComputedRef<boolean>
  wasRestored: Ref<boolean>
  /** Set while a restored draft conflicts with a change that was saved after it was typed. */
  outdated: Ref<DiscountCode | undefined>
  isFinished: Ref<boolean>
  /** Shows every error, and gives the terms if there is none. */
  validate: () => Promise<CodeTerms | undefined>
  /** Puts a server's errors on their fields. Each stays until its field changes. */
  showServerErrors: (errors: Record<string, Localizable>) => void
  /** Starts again from the stored code, keeping only these edits. */
  reset: (kept?: Partial<Draft>) => void
  /** The edits are saved or given up: nothing is left to keep or to guard. */
  finish: () => void
}

const CONTEXT: InjectionKey<TermsFormContext> = Symbol('terms form')

export function useTermsFormContext(): TermsFormContext {
  const context = inject(CONTEXT)
  if (!context) throw new Error('A terms field needs a useTermsForm() above it.')
  return context
}

function contestedBase({ edits, madeTo }: StoredDraft, latest?: DiscountCode): DiscountCode | undefined {
  return madeTo && latest && theirChanges(madeTo, latest, edits).some(isContested) ? madeTo : undefined
}

export function useTermsForm({ draftKey, original = () => undefined, start, isTemplate }: TermsFormOptions): TermsForm {
  const backend = useBackendStore()
  const codes = useDiscountCodeStore()

  const restored = storedDraft(draftKey)
  const outdated = shallowRef(contestedBase(restored, original()))
  const base = computed(() => {
    const code = outdated.value ?? original()
    return code ? draftOf(code) : { ...emptyDraft(), ...start }
  })
  const context = computed((): SchemaContext => ({
    today: backend.today,
    profile: backend.profile,
    isTemplate,
    original: original(),
    isTaken: (spelling) => codes.isTaken(spelling, original()),
  }))

  const form = useForm<Draft, CodeTerms>({
    initialValues: { ...base.value, ...restored.edits },
    // Without `cast`, which would replace the initial text with the numbers that it reads as.
    validationSchema: computed(() => ({ ...toTypedSchema(draftSchema(context.value)), cast: undefined })),
  })
  const draft = form.values
  const models = new Map(TERM_FIELDS.map((field) => [field, form.defineField(field)[0]]))

  const isFinished = ref(false)
  const edits = computed(() => (isFinished.value ? {} : editsOf(draft, base.value)))
  const hasChanges = computed(() => Object.keys(edits.value).length > 0)
  const wasRestored = ref(hasChanges.value)
  useStoredDraft(draftKey, () => ({ edits: edits.value, madeTo: outdated.value ?? original() }))

  const serverErrors = shallowReactive(new Map<string, Localizable>())
  for (const field of TERM_FIELDS)
    watch(
      () => JSON.stringify(draft[field]),
      () => serverErrors.delete(field),
    )

  const shared: TermsFormContext = {
    draft,
    original,
    set(field, value) {
      const model = models.get(field)
      if (model) model.value = value
    },
    touch(field) {
      form.setFieldTouched(field, true)
      void form.validate()
    },
    errorOf: (field) => {
      const packed = form.isFieldTouched(field) ? form.errors.value[field] : undefined
      return localize(serverErrors.get(field) ?? (packed && unpackMessage(packed)))
    },
    isShown: (field) =>
      fieldsOf(backend.profile).includes(field) &&
      !(isTemplate && field === 'discount_code') &&
      fieldApplies(field, draft),
    // A draft may hold a change from before the first use. That field stays open, so that it can be put back.
    isDisabled: (field) => isLocked(field, original()) && !(field in edits.value),
  }
  provide(CONTEXT, shared)

  return {
    ...shared,
    validTerms: computed(() => checkDraft(draft, context.value).terms),
    edits,
    hasChanges,
    wasRestored,
    outdated,
    isFinished,
    async validate() {
      for (const field of TERM_FIELDS) form.setFieldTouched(field, shared.isShown(field))
      const { valid, values } = await form.validate()
      return valid ? (values as CodeTerms) : undefined
    },
    showServerErrors(errors) {
      serverErrors.clear()
      for (const [field, message] of Object.entries(errors)) serverErrors.set(field, message)
    },
    reset(kept = {}) {
      outdated.value = undefined
      form.resetForm({ values: { ...base.value, ...kept } }, { force: true })
      wasRestored.value = false
    },
    finish: () => (isFinished.value = true),
  }
}
