import { computed, nextTick, reactive, ref, watch, type ComputedRef, type Ref } from 'vue'
import type { ApiError } from '@/api/client/ApiError'
import { messagesByField, type Rule } from '@/domain/shared/fieldRules'
import { localize } from '@/i18n'
import { useAction } from './useAction'

export interface PlainForm {
  values: Record<string, string>
  set: (values: Record<string, string>) => void
  errors: Ref<Record<string, string | undefined>>
  /** A failure that belongs to no field. */
  error: ComputedRef<ApiError | undefined>
  isBusy: Ref<boolean>
  submit: (event: Event) => Promise<void>
}

/** A few text fields, checked on submitting by the schema that the server uses too. */
export function usePlainForm<T>(
  schema: Rule<T>,
  initial: Record<string, string>,
  save: (valid: T) => Promise<void>,
): PlainForm {
  const values = reactive({ ...initial })
  const errors = ref<Record<string, string | undefined>>({})
  const action = useAction(save)
  for (const field of Object.keys(initial))
    watch(
      () => values[field],
      () => (errors.value[field] = undefined),
    )

  async function submit({ target }: Event): Promise<void> {
    const result = schema.safeParse(values)
    if (result.success) await action.run(result.data)
    const messages = result.success ? { ...action.error.value?.fieldErrors } : messagesByField(result.error)
    errors.value = Object.fromEntries(Object.entries(messages).map(([field, message]) => [field, localize(message)]))
    await nextTick()
    if (target instanceof Element)
      target.querySelector<HTMLElement>('input[aria-invalid=true], [aria-invalid=true] input')?.focus()
  }

  const error = computed(() => {
    const failure = action.error.value
    return Object.keys(failure?.fieldErrors ?? {}).some((field) => field in values) ? undefined : failure
  })
  return { values, set: (next) => Object.assign(values, next), errors, error, isBusy: action.isBusy, submit }
}
