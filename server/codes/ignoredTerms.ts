import { fieldApplies, isTermField } from '@/domain/codes/fields'
import { isBlank, isRecord, sameValue } from '@/domain/shared/values'
import { toCode } from '../codeStore/codeRows'
import { findCode } from '../codeStore/findCodes'
import type { AppContext } from '../context'
import { codeReply } from '../http/replySchemas'

type Sent = Record<string, unknown>

const isReadOnly = (key: string): boolean =>
  key === 'ignored_fields' || (Object.hasOwn(codeReply.shape, key) && !isTermField(key))

/** What a new code has, so that sending it loses nothing. */
const OF_NEW_CODE: Sent = { usage_count: 0, is_used: false, is_held: false, given_amount: 0 }

/** Only a code that was read from this server has all of these. */
const wasRead = (sent: Sent): boolean => ['id', 'version', 'source', 'created_at'].every((key) => key in sent)

/**
 * In a code that is sent back as it was read, the read-only fields may have aged, and are no attempt to set them.
 * Only more usage than the code has is taken for one.
 */
const isDropped = (key: string, sent: Sent, stored: Sent): boolean =>
  wasRead(sent) ? key === 'usage_count' && Number(sent[key]) > Number(stored[key]) : !sameValue(sent[key], stored[key])

/** The fields of a code's body that will not be stored: unknown ones, read-only ones, and terms that do not apply. */
export function ignoredTerms(sent: unknown, prefix = '', stored: Sent = OF_NEW_CODE): string[] {
  if (!isRecord(sent)) return []
  const isIgnored = (key: string): boolean => {
    if (isTermField(key)) return !fieldApplies(key, sent) && !isBlank(sent[key])
    return !isReadOnly(key) || isDropped(key, sent, stored)
  }
  return Object.keys(sent)
    .filter(isIgnored)
    .map((key) => prefix + key)
}

/** The same for a PUT, which also takes `version`, and `deactivation_mode` for an inactive code. */
export async function ignoredInEdit(ctx: AppContext, id: number, sent: unknown): Promise<string[]> {
  if (!isRecord(sent)) return []
  const stored = toCode(await findCode(ctx.db.lookups, id), ctx.now)
  const usesMode = isBlank(sent.deactivation_mode) || (sent.status || stored.status) === 'Inactive'
  return ignoredTerms(sent, '', { ...stored }).filter(
    (key) => key !== 'version' && !(key === 'deactivation_mode' && usesMode),
  )
}
