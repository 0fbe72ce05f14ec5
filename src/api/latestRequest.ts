import { shallowRef, type ShallowRef } from 'vue'
import { asApiError, type ApiError } from './ApiError'

export interface LatestRequest<T> {
  /** The last reply. It stays while a newer one loads or fails. */
  data: ShallowRef<T | undefined>
  error: ShallowRef<ApiError | undefined>
  isLoading: ShallowRef<boolean>
  run: (load: (signal: AbortSignal) => Promise<T>) => Promise<void>
  cancel: () => void
}

/** The state of a read that may be repeated. A new run cancels the last, so a slow reply never wins. */
export function latestRequest<T>(): LatestRequest<T> {
  const data = shallowRef<T>()
  const error = shallowRef<ApiError>()
  const isLoading = shallowRef(false)
  let current: AbortController | undefined

  function cancel(): void {
    current?.abort()
    isLoading.value = false
  }

  async function run(load: (signal: AbortSignal) => Promise<T>): Promise<void> {
    current?.abort()
    const { signal } = (current = new AbortController())
    isLoading.value = true
    error.value = undefined
    try {
      const reply = await load(signal)
      if (!signal.aborted) data.value = reply
    } catch (failure) {
      if (!signal.aborted) error.value = asApiError(failure)
    } finally {
      if (!signal.aborted) isLoading.value = false
    }
  }

  return { data, error, isLoading, run, cancel }
}
