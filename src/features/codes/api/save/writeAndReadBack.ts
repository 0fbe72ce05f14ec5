import type { CodeId } from '@/domain/codes/discountCode'
import { fieldsOf } from '@/domain/codes/fields'
import { isRecord } from '@/domain/shared/values'
import { tidyRecord, type CodeRecord } from '../codeReplies'
import { getOne, urlForChanging } from '../codeRoutes'
import { isCodeRow, unwrap } from '../envelope'
import { compareOwnFields } from './compareOwnFields'
import { compareTerms, sameTerm } from './compareTerms'
import { isPlainSuccess, mayHaveLanded, readBack, sendWrite, unconfirmed, type Reply } from './writeReplies'
import { buildBody, type Intent, type WriteStyle } from './writeStyle'

export interface Written {
  /** Undefined when the request failed, and a read showed that it had changed the record all the same. */
  reply?: Reply
  /** The record after the write. Undefined when the reply claims success, and no read got through. */
  after?: CodeRecord
}

/** Whether any of the terms that the admin changed is no longer as it was. */
export function showsChange({ before = {}, change }: Intent, record: CodeRecord): boolean {
  const [earlier, found] = [tidyRecord(before), tidyRecord(record)]
  return fieldsOf('core').some((field) => field in change && !sameTerm(field, earlier[field], found[field]))
}

const lostSomething = (intent: Intent, record: CodeRecord): boolean =>
  compareTerms(intent, record).some(({ kind }) => kind === 'moved') ||
  compareOwnFields(intent, record).some(({ isLost }) => isLost)

async function readRecord(id: CodeId): Promise<CodeRecord> {
  const record = unwrap((await getOne(id)).data)
  // Not isCodeRow, because a write that replaces the record can lose its id.
  if (!isRecord(record) || !fieldsOf('core').some((field) => field in record)) throw unconfirmed()
  return record
}

/** One PUT or PATCH, and the read that shows what it did. */
export async function writeAndReadBack(id: CodeId, intent: Intent, style: WriteStyle): Promise<Written> {
  let reply: Reply
  try {
    reply = await sendWrite(style.method, await urlForChanging(id), buildBody(intent, style))
  } catch (error) {
    if (!mayHaveLanded(error)) throw error
    const after = await readRecord(id).catch(() => undefined)
    // No read shows whether running discounts were cancelled, so that failure stands.
    if (after && showsChange(intent, after) && intent.mode !== 'cancel_existing') return { after }
    // A write that failed half way has to be repaired and reported like one that succeeded.
    if (after && error.kind === 'server' && !showsChange(intent, after) && lostSomething(intent, after))
      return { after }
    // With nothing known, no other style may be tried.
    throw after || error.status !== 500 ? error : unconfirmed(error)
  }

  const replied = unwrap(reply.data)
  const hasNews = showsChange(intent, { ...intent.before, ...intent.change })
  const showsWrite = (record: CodeRecord): boolean => !hasNews || showsChange(intent, record)
  const claimsSuccess = isCodeRow(replied) ? showsWrite(replied) : isPlainSuccess(reply)
  try {
    return { reply, after: await readBack(() => readRecord(id), showsWrite, claimsSuccess) }
  } catch (error) {
    if (claimsSuccess) return { reply }
    throw unconfirmed(error)
  }
}
