import { termsOf, type CodeId, type DeactivationMode, type DiscountCode } from '@/domain/codes/discountCode'
import { fieldLabel, type CodeTerms, type Profile } from '@/domain/codes/fields'
import type { Localizable } from '@/i18n/message'
import { nameMissingCode, readCode, readSavedCode, type CodeRecord } from '../codeReplies'
import { getOne, urlForChanging } from '../codeRoutes'
import { isCodeRow, unwrap } from '../envelope'
import { compareBackendFields } from './compareBackendFields'
import { compareTerms } from './compareTerms'
import { describeBackendFieldDifference, describeRaw, describeTermDifference } from './describeDifferences'
import { withConcurrentChanges, repairStyles } from './repairs'
import { requestKey, writeInAcceptedStyle } from './retryRefusedWrite'
import type { Saved } from './saved'
import { sendWrite } from './sendWrite'
import { showsChange, writeAndReadBack, type WriteOutcome } from './writeAndReadBack'
import { notStoredError, writeMessage } from './writeReplies'
import { firstStyle, isOwnWrite, learnStyle, type WriteIntent, type WriteStyle } from './writeStyle'

const MOST_REPAIRS = 3

export interface Edit {
  /** Only the terms that the admin changed. */
  change: Partial<CodeTerms>
  mode?: DeactivationMode
}

/**
 * The one way to change a code: read it, merge the edit, write, read it again, and compare. If the write changed
 * anything else, a further write tries to restore it, and what cannot be restored is named in the warning.
 *
 * `editOf` gets the code as it is now, and throws an ApiError to cancel the save.
 */
export async function updateCode(
  profile: Profile,
  id: CodeId,
  editOf: (current: DiscountCode) => Edit,
): Promise<Saved> {
  const { data } = await getOne(id).catch(nameMissingCode)
  const current = readCode(data, profile)
  const edit = editOf(current)
  if (profile === 'full') return updateOnBundledServer(current, edit)

  const intent: WriteIntent = { before: unwrap(data) as CodeRecord, ...edit }
  const { result: written, style } = await writeInAcceptedStyle(intent, firstStyle(intent), (tried) =>
    writeAndReadBack(id, intent, tried),
  ).catch(nameMissingCode)
  const expected = { ...current, ...edit.change }
  if (!written.after) return uncheckedSave(expected, intent, written)

  const after = await repair(
    id,
    withConcurrentChanges(intent, unwrap(written.reply?.data), written.after),
    written.after,
    style,
  )
  const terms = compareTerms(intent, after)
  const backendFields = compareBackendFields(intent, after)
  const unstored = terms.filter(({ kind }) => kind === 'notStored').map(({ field }) => fieldLabel(field))
  const sentences: Localizable[] = [
    ...terms.filter(({ kind }) => kind !== 'notStored').map(describeTermDifference),
    ...backendFields.map(describeBackendFieldDifference),
  ]
  if (unstored.length > 0) {
    const message = { sentences: [writeMessage('write.notChanged', { fields: unstored }), ...sentences] }
    const wasPartlyStored = sentences.length > 0 || showsChange(intent, after)
    throw notStoredError(wasPartlyStored ? undefined : written.reply, message)
  }
  return {
    code: readSavedCode(after, expected, 'core'),
    warning: sentences.length > 0 ? { sentences } : undefined,
    didHarm: terms.some(({ kind }) => kind === 'moved') || backendFields.some(({ isLost }) => isLost),
  }
}

/** The bundled server refuses the edit if `current` is out of date, and replies with the code as it is stored. */
export async function updateOnBundledServer(current: DiscountCode, { change, mode }: Edit): Promise<Saved> {
  const body = { ...termsOf(current), ...change, deactivation_mode: mode, version: current.version }
  const { data } = await sendWrite('PUT', await urlForChanging(current.id), body).catch(nameMissingCode)
  return { code: readCode(data, 'full') }
}

/** Writes again, in other styles, for as long as one may put something back. Resolves with the record as it ends up. */
async function repair(id: CodeId, intent: WriteIntent, written: CodeRecord, first: WriteStyle): Promise<CodeRecord> {
  if (isOwnWrite(intent)) return written
  const storedRequests = new Set([requestKey(intent, first)])
  let [after, style] = [written, first]
  for (let round = 0; round < MOST_REPAIRS; round++) {
    const next = repairStyles(intent, after, style).find(
      (candidate) => !storedRequests.has(requestKey(intent, candidate)),
    )
    if (!next) break
    const write = (tried: WriteStyle): Promise<WriteOutcome> => writeAndReadBack(id, intent, tried)
    const outcome = await writeInAcceptedStyle(intent, next, write, { storedRequests }).catch(() => undefined)
    // The save itself is stored. What a failed repair leaves behind is reported from the last read.
    if (!outcome?.result.after) break
    storedRequests.add(requestKey(intent, next)).add(requestKey(intent, outcome.style))
    after = outcome.result.after
    style = outcome.style
  }
  const dateStands = !compareTerms(intent, after).some(({ field }) => field === 'expiration_date')
  // `contract` values follow a refusal that may have had any cause, so the date that went with them is not learnt.
  learnStyle({ ...style, date: dateStands && style.values !== 'contract' ? style.date : 'usual' })
  return after
}

/** The reply says success, but every read after it failed. A reply may omit fields, so this only warns. */
function uncheckedSave(expected: DiscountCode, intent: WriteIntent, { reply }: WriteOutcome): Saved {
  const replied = unwrap(reply?.data)
  const lacking = isCodeRow(replied) ? compareBackendFields(intent, replied).filter(({ isLost }) => isLost) : []
  const sentences = [
    writeMessage('write.unchecked'),
    ...(isCodeRow(replied) ? compareTerms(intent, replied).map(describeTermDifference) : []),
    ...lacking.map(({ path, before }) => writeMessage('write.wasBefore', { field: path, value: describeRaw(before) })),
  ]
  return { code: readSavedCode(replied, expected, 'core'), warning: { sentences }, didHarm: lacking.length > 0 }
}
