import { normaliseCode, type DiscountCode } from '@/domain/codes/discountCode'
import type { CodeTerms, Profile, TermField } from '@/domain/codes/fields'
import { isUsed } from '@/domain/codes/locks'
import { isRecord } from '@/domain/shared/values'
import { loadCodes } from '../codeList'
import { idOf, readCode, readSavedCode, type CodeRecord } from '../codeReplies'
import { getOne } from '../codeRoutes'
import { isCodeRow, unwrap } from '../envelope'
import { rememberCreated } from '../truncatedList'
import { compareTerms } from './compareTerms'
import { describeTermDifference } from './describeDifferences'
import { isZeroForNull } from './repairs'
import { writeInAcceptedStyle } from './retryRefusedWrite'
import type { Saved } from './saved'
import { sendCreate, sendWrite } from './sendWrite'
import {
  isPlainSuccess,
  mayHaveBeenStored,
  notStoredError,
  readBack,
  unconfirmedError,
  writeMessage,
  type Reply,
} from './writeReplies'
import { buildBody, firstStyle, isOwnWrite, learnStyle, type WriteIntent } from './writeStyle'

// Enough to tell the new code from an older one with its spelling.
const IDENTIFYING_FIELDS: TermField[] = ['name', 'discount_amount_type', 'discount_value', 'discount_number_cap']

const hasSameCode = (spelling: unknown, terms: CodeTerms): boolean =>
  normaliseCode(String(spelling)) === normaliseCode(terms.discount_code)

// Wide, because a backend may give its times with no zone.
const DAY_MS = 86_400_000

const isOld = (code: DiscountCode): boolean => isUsed(code) || Date.parse(code.created_at ?? '') < Date.now() - DAY_MS

/** The new code in the list, or null. Rejects if the list could not be read whole, and so cannot tell. */
async function findInList(terms: CodeTerms, replySaysSuccess: boolean): Promise<CodeRecord | null> {
  const { codes, unreadable, partial } = await loadCodes()
  const spelled = codes.filter((code) => hasSameCode(code.discount_code, terms))
  const isAlike = (code: DiscountCode): boolean =>
    !isOld(code) && IDENTIFYING_FIELDS.every((field) => code[field] === terms[field])
  const found = spelled.findLast(isAlike) ?? (replySaysSuccess ? spelled.findLast((code) => !isUsed(code)) : undefined)
  if (!found && (partial || unreadable.length > 0)) throw unconfirmedError()
  return found ? { ...found } : null
}

/** By the id in the reply, or else in the list. */
async function findStored(terms: CodeTerms, replied: unknown, replySaysSuccess: boolean): Promise<CodeRecord | null> {
  const id = isRecord(replied) ? idOf(replied) : undefined
  const byId = id === undefined ? undefined : await getOne(id).catch(() => undefined)
  const record = unwrap(byId?.data)
  // The backend may have shortened the code, and its reply then has that spelling too.
  const isNew = isCodeRow(record) && (hasSameCode(record.discount_code, terms) || record.name === terms.name)
  return isNew ? record : findInList(terms, replySaysSuccess)
}

/** One POST, and the read that shows what it stored. Undefined when the reply says success and every read failed. */
async function postAndReadBack(terms: CodeTerms, body: CodeRecord): Promise<CodeRecord | undefined> {
  let reply: Reply
  try {
    reply = await sendCreate(body)
  } catch (error) {
    if (!mayHaveBeenStored(error)) throw error
    const found = await findInList(terms, false).catch(() => undefined)
    // A backend may fail on a duplicate, so only a code with exactly these terms is taken for the new one.
    if (found && compareTerms({ change: terms }, found).length === 0) return found
    // A 500 is normally retried in another style. That is unsafe when no read shows whether this write was stored.
    throw found !== undefined || error.status !== 500 ? error : unconfirmedError(error)
  }

  const replied = unwrap(reply.data)
  const replySaysSuccess = isPlainSuccess(reply) || (isCodeRow(replied) && hasSameCode(replied.discount_code, terms))
  const found = await readBack(() => findStored(terms, replied, replySaysSuccess), Boolean, replySaysSuccess).catch(
    (error: unknown) => {
      if (replySaysSuccess) return undefined
      const refusal = notStoredError(reply, '')
      throw refusal.kind === 'refused' ? refusal : unconfirmedError(error)
    },
  )
  if (found === null)
    throw notStoredError(reply, writeMessage(replySaysSuccess ? 'write.notListed' : 'write.notCreated'))
  return found
}

/** Creates a code, reads it back, and compares it with what the admin meant. */
export async function createCode(profile: Profile, terms: CodeTerms): Promise<Saved> {
  // The bundled server replies with the code as it is stored.
  if (profile === 'full') return { code: readCode((await sendWrite('POST', '/discount-codes', terms)).data, 'full') }

  const intent: WriteIntent = { change: terms }
  const { result: stored, style } = await writeInAcceptedStyle(intent, firstStyle(intent), (tried) =>
    postAndReadBack(terms, buildBody(intent, tried)),
  )
  if (!stored) return { warning: writeMessage('write.unchecked') }

  const differences = compareTerms(intent, stored)
  const nulls = differences.some(isZeroForNull) && style.nulls === 'sent' ? 'omittedUnlessCleared' : style.nulls
  if (!isOwnWrite(intent)) learnStyle({ ...firstStyle(intent), nulls })
  const code = readSavedCode(stored, { ...terms, usage_count: 0, created_at: new Date().toISOString() }, 'core')
  if (code) rememberCreated(code.id)
  return { code, warning: differences.length > 0 ? { sentences: differences.map(describeTermDifference) } : undefined }
}
