import { shallowRef, type ShallowRef } from 'vue'
import { asApiError, type ApiError } from '@/api/ApiError'

export interface Action<Args extends unknown[]> {
  run: (...args: Args) => Promise<void>
  isBusy: ShallowRef<boolean>
  error: ShallowRef<ApiError | undefined>
}

/** A write with its own busy flag and error. While it runs, another click does nothing. */
export function useAction<Args extends unknown[] = []>(work: (...args: Args) => Promise<void>): Action<Args> {
  const isBusy = shallowRef(false)
  const error = shallowRef<ApiError>()

  async function run(...args: Args): Promise<void> {
    if (isBusy.value) return
    isBusy.value = true
    error.value = undefined
    try {
      await work(...args)
    } catch (failure) {
      error.value = asApiError(failure)
    } finally {
      isBusy.value = false
    }
  }

  return { run, isBusy, error }
}
