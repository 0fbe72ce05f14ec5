import { asApiError, type FailureKind } from '@/api/client/ApiError'
import type { BulkResult, Skipped } from '@/domain/campaigns/bulk'
import { messagesOf, type Localizable } from '@/i18n/message'
import jobs from '@/locales/en/jobs'

const message = messagesOf(jobs)

const AT_A_TIME = 4

// After one of these, the rest would only fail the same way.
const STOPPING: readonly FailureKind[] = ['offline', 'unauthorised', 'forbidden', 'rate_limited']

export interface Job {
  signal: AbortSignal
  onProgress: (finished: number) => void
}

/**
 * Many writes through the five routes, a few at a time. `work` resolves with a reason if it left its item alone.
 * Cancelling lets the requests in flight finish, so that the report is true of every item.
 */
export async function oneByOne<Item extends { discount_code: string }>(
  items: readonly Item[],
  work: (item: Item) => Promise<Localizable | undefined>,
  { signal, onProgress }: Job,
): Promise<BulkResult> {
  const reasons: (Localizable | undefined)[] = []
  const queue = items.entries()
  let finished = 0
  let stoppedBy: Localizable | undefined

  async function lane(): Promise<void> {
    for (const [index, item] of queue) {
      if (signal.aborted) stoppedBy ??= message('job.cancelled')
      reasons[index] =
        stoppedBy ??
        (await work(item).catch((failure: unknown) => {
          const { kind, text } = asApiError(failure)
          if (STOPPING.includes(kind)) stoppedBy ??= message('job.stopped', { reason: text })
          return text
        }))
      onProgress(++finished)
    }
  }
  await Promise.all(Array.from({ length: AT_A_TIME }, lane))

  const skipped = items.flatMap(({ discount_code }, index): Skipped[] =>
    reasons[index] ? [{ discount_code, reason: reasons[index] }] : [],
  )
  return { done: items.length - skipped.length, skipped_count: skipped.length, skipped }
}
