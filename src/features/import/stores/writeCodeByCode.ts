import { ApiError } from '@/api/ApiError'
import type { JobResult } from '@/domain/campaigns/bulk'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { hasChangedSince, problemsOfChange } from '@/domain/codes/edits'
import type { CodeTerms } from '@/domain/codes/fields'
import { isUsed } from '@/domain/codes/locks'
import { importMessage } from '@/domain/import/messages'
import type { CodeWrite } from '@/domain/import/session'
import { writeEachCode, type Job } from '@/features/bulk'
import { createCode, updateCode, type Saved } from '@/features/codes'

const update = (previewed: DiscountCode, change: Partial<CodeTerms>, today: string): Promise<Saved> =>
  updateCode('core', previewed.id, (read) => {
    // Some backends count usage only in the list, which the preview came from.
    const { usage_count = previewed.usage_count, is_used = previewed.is_used } = read
    const current = { ...read, usage_count, is_used }
    if (hasChangedSince(previewed, current, change))
      throw new ApiError('refused', { message: importMessage('importUpdate.changedSince') })
    // The code may have been redeemed since, and a five-route backend may not enforce what that locks.
    const [problem] = Object.values(problemsOfChange(current, change, today))
    if (problem) throw new ApiError('refused', { message: problem })
    return { change, mode: change.status === 'Inactive' && isUsed(current) ? 'future_only' : undefined }
  })

/** An import on a five-route backend. `updated` is how many of those done were existing codes. */
export async function writeCodeByCode(
  writes: readonly CodeWrite[],
  today: string,
  job: Job,
): Promise<JobResult & { updated: number }> {
  let updated = 0
  async function write(item: CodeWrite): Promise<Saved> {
    if ('terms' in item) return createCode('core', item.terms)
    const saved = await update(item.previewed, item.change, today)
    updated++
    return saved
  }
  const result = await writeEachCode(writes, write, job)
  return { ...result, updated }
}
