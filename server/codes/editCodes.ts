import { z } from 'zod'
import { changesBetween, type AuditAction, type Changes } from '@/domain/audit'
import { DEACTIVATION_MODES, normaliseCode, termsOf } from '@/domain/discountCode'
import { choiceRule, codeRule, countRule, expecting, optional } from '@/domain/fieldRules'
import type { CodeTerms } from '@/domain/fields'
import { isUsed } from '@/domain/locks'
import { zodMessage } from '@/domain/messages'
import { discountCodeSchema } from '@/domain/schema'
import { isRecord } from '@/domain/values'
import { record } from '../audit'
import type { Call } from '../call'
import type { Sql } from '../db/database'
import { HttpError, validated, serverMessage } from '../HttpError'
import { cancelRunningDiscounts } from '../orders/renewals'
import { editStamp, freshColumns, termColumns, toCode, type StoredCode } from './codeRows'
import { changeCode, insertCode, lockCode, removeCodes } from './codeStore'

/** What a PUT may carry beside the terms. */
export const putOptionsSchema = z.object(
  { version: optional(countRule()), deactivation_mode: optional(choiceRule(DEACTIVATION_MODES)) },
  expecting(zodMessage('rule.codeAsObject')),
)

async function validTerms({ today }: Call, tx: Sql, body: unknown, original?: StoredCode): Promise<CodeTerms> {
  const spelling = codeRule.safeParse(isRecord(body) ? body.discount_code : undefined).data
  const holder =
    spelling &&
    (await tx.selectFrom('codes').select('id').where('code', '=', normaliseCode(spelling)).executeTakeFirst())
  const isTaken = (): boolean => Boolean(holder && holder.id !== original?.id)
  return validated(discountCodeSchema({ today, profile: 'full', original, isTaken }), body)
}

export function actionOf({ status }: Changes): AuditAction {
  if (!status) return 'updated'
  return status.new === 'Active' ? 'activated' : 'deactivated'
}

export const createCode = (call: Call, body: unknown): Promise<StoredCode> =>
  call.db.write(async (tx) => {
    const terms = await validTerms(call, tx, body)
    const code = toCode(await insertCode(call.db, tx, { ...termColumns(terms), ...freshColumns(call, 'admin') }))
    await record(call, tx, {
      action: 'created',
      codeId: code.id,
      subject: code.discount_code,
      changes: changesBetween(undefined, terms),
    })
    return code
  })

export const updateCode = (call: Call, id: number, body: unknown): Promise<StoredCode> =>
  call.db.write(async (tx) => {
    const row = await lockCode(call.db, tx, id)
    const original = toCode(row)
    const { version, deactivation_mode: mode } = validated(putOptionsSchema, body)
    if (version !== null && version !== original.version)
      throw new HttpError(409, 'edit_conflict', serverMessage('server.editConflict', { user: original.updated_by }))

    const terms = await validTerms(call, tx, body, original)
    const changes = changesBetween(original, terms)
    const isDeactivating = terms.status === 'Inactive' && mode !== null
    const cancelled =
      isDeactivating && mode === 'cancel_existing' ? await cancelRunningDiscounts(call, tx, [original]) : 0
    if (isDeactivating && (changes.status || cancelled > 0)) changes.deactivation_mode = { old: null, new: mode }
    if (Object.keys(changes).length === 0) return original

    const code = toCode(
      await changeCode(tx, row, { ...termColumns(terms), ...editStamp(call), version: row.version + 1 }),
    )
    await record(call, tx, { action: actionOf(changes), codeId: id, subject: code.discount_code, changes })
    return code
  })

export const deleteCode = (call: Call, id: number): Promise<void> =>
  call.db.write(async (tx) => {
    const row = await lockCode(call.db, tx, id)
    const code = toCode(row)
    if (isUsed(code)) throw new HttpError(400, 'code_used', serverMessage('rule.deleteUsed'))
    await removeCodes(call.db, tx, [row])
    await record(call, tx, {
      action: 'deleted',
      codeId: id,
      subject: code.discount_code,
      changes: changesBetween(termsOf(code), undefined),
    })
  })
