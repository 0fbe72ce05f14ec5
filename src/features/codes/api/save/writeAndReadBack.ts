import type { CodeId } from '@/domain/codes/discountCode'
import { fieldsOf } from '@/domain/codes/fields'
import { isRecord } from '@/domain/shared/values'
import { tidyRecord, type CodeRecord } from '../codeReplies'
import { getOne } from '../codeRoutes'
import { isCodeRow, unwrap } from '../envelope'
import { compareBackendFields } from './compareBackendFields'
import { compareTerms, sameTerm } from './compareTerms'
import { sendUpdate } from './sendWrite'
import { isPlainSuccess, mayHaveBeenStored, readBack, unconfirmedError, type Reply } from './writeReplies'
import { buildBody, type WriteIntent, type WriteStyle } from './writeStyle'

export interface WriteOutcome {
  /** Undefined when the request failed, and a read showed that it had changed the record all the same. */
  reply?: Reply
  /** The record after the write. Undefined when the reply says success and every read failed. */
  after?: CodeRecord
}

/** Whether any of the terms that the admin changed is no longer as it was. */
export function showsChange({ before = {}, change }: WriteIntent, record: CodeRecord): boolean {
  const [earlier, found] = [tidyRecord(before), tidyRecord(record)]
  return fieldsOf('core').some((field) => field in change && !sameTerm(field, earlier[field], found[field]))
}

const lostSomething = (intent: WriteIntent, record: CodeRecord): boolean =>
  compareTerms(intent, record).some(({ kind }) => kind === 'moved') ||
  compareBackendFields(intent, record).some(({ isLost }) => isLost)

async function readRecord(id: CodeId): Promise<CodeRecord> {
  const record = unwrap((await getOne(id)).data)
  // Not isCodeRow, because a write that replaces the record can lose its id.
  if (!isRecord(record) || !fieldsOf('core').some((field) => field in record)) throw unconfirmedError()
  return record
}

/** One PUT or PATCH, and the read that shows what it did. */
export async function writeAndReadBack(id: CodeId, intent: WriteIntent, style: WriteStyle): Promise<WriteOutcome> {
  let reply: Reply
  try {
    reply = await sendUpdate(style.method, id, buildBody(intent, style))
  } catch (error) {
    if (!mayHaveBeenStored(error)) throw error
    const after = await readRecord(id).catch(() => undefined)
    // No read shows whether running discounts were cancelled, so that failure stands.
    if (after && showsChange(intent, after) && intent.mode !== 'cancel_existing') return { after }
    // A write that failed half way has to be repaired and reported like one that succeeded.
    if (after && error.kind === 'server' && !showsChange(intent, after) && lostSomething(intent, after))
      return { after }
    // A 500 is normally retried in another style. That is unsafe when no read shows whether this write was stored.
    throw after || error.status !== 500 ? error : unconfirmedError(error)
  }

  const replied = unwrap(reply.data)
  const changesSomething = showsChange(intent, { ...intent.before, ...intent.change })
  const showsWrite = (record: CodeRecord): boolean => !changesSomething || showsChange(intent, record)
  const replySaysSuccess = isCodeRow(replied) ? showsWrite(replied) : isPlainSuccess(reply)
  try {
    return { reply, after: await readBack(() => readRecord(id), showsWrite, replySaysSuccess) }
  } catch (error) {
    if (replySaysSuccess) return { reply }
    throw unconfirmedError(error)
  }
}
