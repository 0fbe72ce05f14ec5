import { toTypedSchema } from '@vee-validate/zod'
import { useForm } from 'vee-validate'
import { computed, nextTick, type ComputedRef, type Ref } from 'vue'
import type { ApiError } from '@/api/ApiError'
import type { Rule } from '@/domain/shared/fieldRules'
import { packMessage } from '@/i18n/message'
import { useAction } from './useAction'

type FieldValues = Record<string, string | string[]>

export interface SubmitForm<Values = Record<string, string>> {
  values: Values
  reset: () => void
  /** A failure that belongs to no field. */
  error: ComputedRef<ApiError | undefined>
  isBusy: Ref<boolean>
  submit: (event: Event) => Promise<void>
}

/** A vee-validate form of the `InputField`s below it, checked on submitting by the schema that the server uses too. */
export function useSubmitForm<T extends object, Values extends FieldValues>(
  schema: Rule<T>,
  initialValues: Values,
  save: (valid: T) => Promise<void>,
): SubmitForm<Values> {
  const { values, handleSubmit, setFieldError, resetForm } = useForm<FieldValues, T>({
    initialValues,
    // Without `cast`, which would replace the initial text with what it reads as.
    validationSchema: { ...toTypedSchema(schema), cast: undefined },
  })
  const { run, isBusy, error } = useAction(save)
  const fieldErrors = computed(() =>
    Object.entries(error.value?.fieldErrors ?? {}).filter(([field]) => Object.hasOwn(initialValues, field)),
  )

  const validateAndSave = handleSubmit(async (valid) => {
    await run(valid)
    for (const [field, message] of fieldErrors.value) setFieldError(field, packMessage(message))
  })

  async function submit({ target }: Event): Promise<void> {
    if (isBusy.value) return
    await validateAndSave()
    await nextTick()
    if (target instanceof Element)
      target.querySelector<HTMLElement>('input[aria-invalid=true], [aria-invalid=true] input')?.focus()
  }

  return {
    values: values as Values,
    reset: () => resetForm(),
    error: computed(() => (fieldErrors.value.length > 0 ? undefined : error.value)),
    isBusy,
    submit,
  }
}
