import { z } from 'zod'
import { DEACTIVATION_MODES, normaliseCode, termsOf } from '@/domain/codes/discountCode'
import type { CodeTerms } from '@/domain/codes/fields'
import { isUsed } from '@/domain/codes/locks'
import { discountCodeSchema, type SchemaContext } from '@/domain/codes/schema'
import { changesBetween, type AuditAction, type Changes } from '@/domain/reports/audit'
import { choiceRule, codeRule, countRule, expecting, optional } from '@/domain/shared/fieldRules'
import { zodMessage } from '@/domain/shared/messages'
import { isRecord } from '@/domain/shared/values'
import { recordAudit } from '../audit/audit'
import { cancelRunningDiscounts } from '../checkout/redemptions'
import { editStamp, freshColumns, termColumns, toCode, type StoredCode } from '../codeStore/codeRows'
import { changeCode, insertCode, removeCodes } from '../codeStore/codeStore'
import { lockCode } from '../codeStore/findCodes'
import { writeCodes } from '../codeStore/codeTransactions'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import { HttpError, validated, serverMessage } from '../HttpError'
import { dropLapsedHolds, sumLiveHolds } from '../orderStore/holds'
import { raiseForCode } from '../outbox/codeEvents'

/** What a PUT may carry beside the terms. */
export const putOptionsSchema = z.object(
  { version: optional(countRule()), deactivation_mode: optional(choiceRule(DEACTIVATION_MODES)) },
  expecting(zodMessage('rule.codeAsObject')),
)

async function validTerms(
  { today }: AppContext,
  tx: Sql,
  body: unknown,
  edit?: Pick<SchemaContext, 'original' | 'heldCompanies'>,
): Promise<CodeTerms> {
  const spelling = codeRule.safeParse(isRecord(body) ? body.discount_code : undefined).data
  const holder =
    spelling &&
    (await tx.selectFrom('codes').select('id').where('code', '=', normaliseCode(spelling)).executeTakeFirst())
  const isTaken = (): boolean => Boolean(holder && holder.id !== edit?.original?.id)
  return validated(discountCodeSchema({ today, profile: 'full', isTaken, ...edit }), body)
}

export function actionOf({ status }: Changes): AuditAction {
  if (!status) return 'updated'
  return status.new === 'Active' ? 'activated' : 'deactivated'
}

export const createCode = (ctx: AppContext, body: unknown): Promise<StoredCode> =>
  writeCodes(ctx.db, async (tx) => {
    const terms = await validTerms(ctx, tx, body)
    const row = await insertCode(ctx.db, tx, { ...termColumns(terms), ...freshColumns(ctx, 'admin') })
    const code = toCode(row, ctx.now)
    await recordAudit(ctx, tx, {
      action: 'created',
      codeId: code.id,
      subject: code.discount_code,
      changes: changesBetween(undefined, terms),
    })
    await raiseForCode(ctx, tx, 'code.created', row)
    return code
  })

export const updateCode = (ctx: AppContext, id: number, body: unknown): Promise<StoredCode> =>
  writeCodes(ctx.db, async (tx) => {
    const row = await lockCode(ctx.db, tx, id)
    await dropLapsedHolds(ctx, tx, [row])
    const original = toCode(row, ctx.now)
    const { version, deactivation_mode: mode } = validated(putOptionsSchema, body)
    if (version !== null && version !== original.version)
      throw new HttpError(409, 'edit_conflict', serverMessage('server.editConflict', { user: original.updated_by }))

    const terms = await validTerms(ctx, tx, body, {
      original,
      heldCompanies: (await sumLiveHolds(ctx, tx, row)).companies,
    })
    const changes = changesBetween(original, terms)
    const isDeactivating = terms.status === 'Inactive' && mode !== null
    const cancelled = isDeactivating && mode === 'cancel_existing' ? await cancelRunningDiscounts(ctx, tx, [row]) : 0
    if (isDeactivating && (changes.status || cancelled > 0)) changes.deactivation_mode = { old: null, new: mode }
    if (Object.keys(changes).length === 0) return original

    const edited = await changeCode(ctx.db, tx, row, {
      ...termColumns(terms),
      ...editStamp(ctx),
      version: row.version + 1,
    })
    const code = toCode(edited, ctx.now)
    await recordAudit(ctx, tx, { action: actionOf(changes), codeId: id, subject: code.discount_code, changes })
    await raiseForCode(ctx, tx, 'code.updated', edited, row)
    return code
  })

export const deleteCode = (ctx: AppContext, id: number): Promise<void> =>
  writeCodes(ctx.db, async (tx) => {
    const row = await lockCode(ctx.db, tx, id)
    await dropLapsedHolds(ctx, tx, [row])
    const code = toCode(row, ctx.now)
    if (isUsed(code)) throw new HttpError(400, 'code_used', serverMessage('rule.deleteUsed'))
    await removeCodes(ctx.db, tx, [row])
    await recordAudit(ctx, tx, {
      action: 'deleted',
      codeId: id,
      subject: code.discount_code,
      changes: changesBetween(termsOf(code), undefined),
    })
    await raiseForCode(ctx, tx, 'code.deleted', row)
  })
