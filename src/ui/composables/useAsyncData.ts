import { onScopeDispose, watch } from 'vue'
import { latestRequest, type LatestRequest } from '@/api/latestRequest'

export type AsyncData<T> = Pick<LatestRequest<T>, 'data' | 'error' | 'isLoading'> & { reload: () => Promise<void> }

/** Loads now, and again whenever `source` changes. Leaving the screen cancels the request. */
export function useAsyncData<T>(
  load: (signal: AbortSignal) => Promise<T>,
  source: () => unknown = () => null,
): AsyncData<T> {
  const { data, error, isLoading, run, cancel } = latestRequest<T>()
  const reload = (): Promise<void> => run(load)
  watch(source, reload, { immediate: true })
  onScopeDispose(cancel)
  return { data, error, isLoading, reload }
}
