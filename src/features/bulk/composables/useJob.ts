import { onScopeDispose, shallowRef, type ShallowRef } from 'vue'
import type { JobResult } from '@/domain/campaigns/bulk'
import { useAction, type Action } from '@/ui/composables/useAction'
import type { Job } from '../stores/writeEachCode'

export interface JobState<Args extends unknown[], Result> extends Action<Args> {
  finished: ShallowRef<number>
  result: ShallowRef<Result | undefined>
  cancel: () => void
}

/** A write to many codes, with its progress and its report. */
export function useJob<Args extends unknown[] = [], Result = JobResult>(
  work: (job: Job, ...args: Args) => Promise<Result>,
): JobState<Args, Result> {
  const finished = shallowRef(0)
  const result = shallowRef<Result>()
  let controller: AbortController | undefined

  const action = useAction<Args>(async (...args) => {
    controller = new AbortController()
    finished.value = 0
    result.value = await work({ signal: controller.signal, onProgress: (count) => (finished.value = count) }, ...args)
  })
  const cancel = (): void => controller?.abort()
  onScopeDispose(cancel)
  return { ...action, finished, result, cancel }
}
