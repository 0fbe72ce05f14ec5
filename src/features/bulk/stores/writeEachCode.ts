import { asApiError, type FailureKind } from '@/api/ApiError'
import type { JobResult, Skipped } from '@/domain/campaigns/bulk'
import type { Saved } from '@/features/codes'
import { messagesOf, type Localizable } from '@/i18n/message'
import jobs from '@/locales/en/jobs'

const message = messagesOf(jobs)

const CONCURRENT_WRITES = 4

// After one of these, the rest would only fail the same way.
const FATAL_FAILURES: readonly FailureKind[] = ['offline', 'blocked', 'unauthorised', 'forbidden', 'rate_limited']

export interface Job {
  signal: AbortSignal
  onProgress: (finished: number) => void
}

/**
 * Many writes through the five routes, a few at a time. An item whose `work` rejects is skipped, with the reason.
 * Cancelling lets the requests in flight finish, so that the report is true of every item.
 */
export async function writeEachCode<Item extends { discount_code: string }>(
  items: readonly Item[],
  work: (item: Item) => Promise<Saved>,
  { signal, onProgress }: Job,
): Promise<JobResult> {
  const reasons: (Localizable | undefined)[] = []
  const warnings: (Localizable | undefined)[] = []
  const queue = items.entries()
  let finished = 0
  let stoppedBy: Localizable | undefined

  async function attempt(item: Item, index: number): Promise<void> {
    try {
      const { warning, didHarm } = await work(item)
      warnings[index] = warning
      // A backend that damages one code would damage the rest.
      if (didHarm) stoppedBy ??= message('job.stoppedByHarm', { code: item.discount_code })
    } catch (failure) {
      const { kind, text } = asApiError(failure)
      reasons[index] = text
      if (FATAL_FAILURES.includes(kind)) stoppedBy ??= message('job.stopped', { reason: text })
    }
  }

  async function workThroughQueue(): Promise<void> {
    for (const [index, item] of queue) {
      if (signal.aborted) stoppedBy ??= message('job.cancelled')
      if (stoppedBy) reasons[index] = stoppedBy
      else await attempt(item, index)
      onProgress(++finished)
    }
  }
  await Promise.all(Array.from({ length: CONCURRENT_WRITES }, workThroughQueue))

  const listed = (texts: (Localizable | undefined)[]): Skipped[] =>
    items.flatMap(({ discount_code }, index) => (texts[index] ? [{ discount_code, reason: texts[index] }] : []))
  const skipped = listed(reasons)
  return { done: items.length - skipped.length, skipped_count: skipped.length, skipped, warnings: listed(warnings) }
}
