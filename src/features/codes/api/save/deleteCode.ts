import { ApiError, failedWith } from '@/api/ApiError'
import { sameId, type CodeId, type DiscountCode } from '@/domain/codes/discountCode'
import type { Profile } from '@/domain/codes/fields'
import { isUsed } from '@/domain/codes/locks'
import { ruleMessage } from '@/domain/shared/messages'
import { isBlank, isRecord } from '@/domain/shared/values'
import { loadCodes } from '../codeList'
import { readCode } from '../codeReplies'
import { getOne } from '../codeRoutes'
import { isCodeRow, isMarkedDeleted, unwrap } from '../envelope'
import { forgetDeleted } from '../truncatedList'
import { sendDelete } from './sendWrite'
import {
  isPlainSuccess,
  mayHaveBeenStored,
  notStoredError,
  readBack,
  unconfirmedError,
  writeMessage,
} from './writeReplies'

/** The code as it is now. Undefined if it is gone, or if this backend cannot show it by itself. */
async function readBeforeDeleting(id: CodeId): Promise<DiscountCode | undefined> {
  try {
    return readCode((await getOne(id)).data, 'core')
  } catch (error) {
    if (error instanceof ApiError && ['not_found', 'unsupported', 'unreadable'].includes(error.kind)) return undefined
    throw error
  }
}

interface Evidence {
  wasReadable: boolean
  /** Whether the reply to the DELETE said that it was done. */
  replySaysSuccess?: boolean
}

/** Rejects if no read can tell. A 404 counts only for a code that could be read at that address before. */
async function isGone(id: CodeId, { wasReadable, replySaysSuccess }: Evidence): Promise<boolean> {
  const shown = await getOne(id).then(
    ({ data }) => data,
    (error: unknown) => (failedWith(error, 'not_found') ? null : error),
  )
  // Some backends answer for a missing record with nothing, in place of a 404.
  const isMissing = isBlank(shown) || (isRecord(shown) && shown.data === null && !isCodeRow(shown))
  if (isMissing && wasReadable) return true
  if (isCodeRow(unwrap(shown)) && !isMarkedDeleted(unwrap(shown)) && !replySaysSuccess) return false

  // A backend that only marks a code as deleted may still show it by its id, so the list decides.
  forgetDeleted(id)
  const { codes, partial } = await loadCodes()
  if (codes.some((code) => sameId(code.id, id))) return false
  if (partial && !isMissing) throw unconfirmedError()
  return true
}

/**
 * Reads the code, deletes it unless it has been used, and checks that it is gone. A five-route backend may not guard a
 * used code itself. A code that was already gone counts as deleted.
 */
export async function deleteCode(profile: Profile, id: CodeId): Promise<void> {
  const before = profile === 'core' ? await readBeforeDeleting(id) : undefined
  if (before && isUsed(before)) throw new ApiError('refused', { message: ruleMessage('rule.deleteUsed') })

  const stillThere = writeMessage('write.notDeleted')
  const reply = await sendDelete(id).catch(async (error: unknown) => {
    const isMissing = failedWith(error, 'not_found')
    if (profile === 'full' && isMissing) return undefined
    if (profile === 'full' || !(isMissing || mayHaveBeenStored(error))) throw error
    if (await isGone(id, { wasReadable: !!before }).catch(() => false)) return undefined
    // A backend that lacks the route answers 404 too.
    throw isMissing ? new ApiError('unconfirmed', { message: stillThere }) : error
  })
  if (reply && profile === 'core') {
    const replySaysSuccess = isPlainSuccess(reply) || isCodeRow(unwrap(reply.data))
    const gone = await readBack(
      () => isGone(id, { wasReadable: !!before, replySaysSuccess }),
      Boolean,
      replySaysSuccess,
    ).catch((error: unknown) => {
      throw unconfirmedError(error)
    })
    if (!gone) throw notStoredError(reply, stillThere)
  }
  forgetDeleted(id)
}
