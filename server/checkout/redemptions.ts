// What happens to a redemption apart from its orders: it is given, cancelled or voided.
import { sql } from 'kysely'
import { normaliseCode } from '@/domain/codes/discountCode'
import type { CompanyId } from '@/domain/codes/fields'
import type { ApiDiscount } from '@/domain/orders/schemas'
import { isRunning } from '@/domain/orders/periods'
import { findRefusalReason, refusalMessage } from '@/domain/orders/refusals'
import { withHolds } from '@/domain/orders/pricingContext'
import { changesBetween } from '@/domain/reports/audit'
import { auditStatements, recordAudit, type AuditEvent } from '../audit/audit'
import { toOffer } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import { isAmong, type Sql } from '../db/database'
import { drawOrderIds } from '../db/drawOrderIds'
import { runTogether } from '../db/statements'
import type { Row } from '../db/tables'
import { HttpError } from '../HttpError'
import { codeIn, codesWithIds, type Codes, type CompanyCode } from '../orderStore/companyCodes'
import { regroupAndBuildCounts } from '../orderStore/counts'
import { loadOwnHolds } from '../orderStore/holds'
import { knownCompanyStatements } from '../orderStore/knownCompanies'
import { lockCodes, lockCompany, lockCompanyCodes } from '../orderStore/locks'
import { updatedRedemption, companyOf, newRedemption, progressOf, PROGRESS_COLUMNS } from '../orderStore/orderRecord'
import { findRedemption, redemptionStatements } from '../orderStore/orderStore'
import { raiseRedemptionsVoided, givenEventStatements, reviewAlertsAfter } from '../outbox/orderEvents'
import { totalsStatements } from '../totals/totals'
import { codeForDiscount, storeApiCode } from './apiDiscount'
import { cancel, cancelLater } from './cancellation'
import { voidOrder } from './ledger'
import { loadNewCode } from './loadPricingContext'
import { redemptionVoidEvent } from './orderAudit'
import { codesHeldBy, findTyped, typedCodes } from './relevantCodes'
import { lockCodesOf, lockOrder } from './settleOrder'

const eventFor = (action: AuditEvent['action'], redemption: Row<'redemptions'>): AuditEvent => ({
  action,
  codeId: redemption.code_id,
  subject: redemption.discount_code,
  changes: changesBetween(undefined, { company_id: companyOf(redemption) }),
})

export interface Gift {
  /** Empty if it is a `discount`. */
  code: string
  discount?: ApiDiscount
  companyId: CompanyId
  companyName?: string | null
  subscriptionId: string | null
  isFirstOrder: boolean
}

/** The gift's code, from among these. Throws the refusal if the company may not redeem it. */
export async function findRedeemableCode(ctx: AppContext, from: Sql, codes: Codes, gift: Gift): Promise<CompanyCode> {
  const companyId = String(gift.companyId)
  const code = findTyped([...codes.values()], normaliseCode(gift.code))
  const newCodes = code ? [await loadNewCode(ctx, from, code, companyId)] : []
  const [asked] = withHolds(
    { newCodes, redemptions: [], ownHolds: [] },
    await loadOwnHolds(ctx, from, companyId),
  ).newCodes
  if (!code || !asked?.offer) throw new HttpError(422, 'not_found', refusalMessage('not_found'))
  const reason = findRefusalReason(asked.offer, asked.taken, gift, ctx.today)
  if (reason) throw new HttpError(422, reason, refusalMessage(reason, asked.offer))
  return code
}

/** The gift's code, locked. One is made for a gift that has terms of its own. The company must be locked already. */
async function codeToGive(ctx: AppContext, tx: Sql, gift: Gift): Promise<CompanyCode> {
  if (gift.discount)
    return { ...(await storeApiCode(ctx, tx, codeForDiscount(ctx, gift.discount, gift.companyId), true)), uses: 0 }
  const companyId = String(gift.companyId)
  const wanted = [typedCodes(ctx.db, [normaliseCode(gift.code)]), codesHeldBy(ctx.db, [companyId])]
  return findRedeemableCode(ctx, tx, await lockCompanyCodes(ctx, tx, companyId, wanted), gift)
}

/**
 * Redeems a code for a company with no order, under the code's usual rules. It starts with the next order that it
 * reduces.
 */
export async function redeemWithoutOrder(ctx: AppContext, tx: Sql, gift: Gift): Promise<Row<'redemptions'>> {
  const companyId = String(gift.companyId)
  await lockCompany(ctx, tx, companyId)
  const ids = await drawOrderIds(ctx.db, tx, { orders: 0, redemptions: 1 })
  const code = await codeToGive(ctx, tx, gift)
  const offer = toOffer(code)

  const unapplied = newRedemption(ids.redemptions[0] ?? 0, offer, { ...gift, date: ctx.today }, null, ctx.now)
  const redemption = updatedRedemption(unapplied, offer, { status: 'applied' })
  const counts = [{ code, uses: 1, poisha: 0 }]
  await runTogether(ctx.db, tx, [
    ...(await regroupAndBuildCounts(ctx.db, tx, [{ ctx, by: redemption, counts }])),
    ...givenEventStatements(ctx, redemption, counts),
    ...auditStatements(ctx, [eventFor('discount_given', redemption)]),
    ...totalsStatements(ctx.db, [{ after: { redemptions: [redemption] } }], () => code.batch_id),
    ...knownCompanyStatements(ctx.db, [{ companyId, name: gift.companyName }]),
    ...redemptionStatements(ctx.db, [redemption]),
  ])
  return redemption
}

export const giveDiscount = (ctx: AppContext, gift: Gift): Promise<Row<'redemptions'>> =>
  ctx.db.write((tx) => redeemWithoutOrder(ctx, tx, gift), 'short')

/** Ends one company's discount. Its use stays taken. */
export const cancelRedemption = (ctx: AppContext, id: number): Promise<void> =>
  ctx.db.write(async (tx) => {
    const { company_id: companyId } = await findRedemption(tx, id)
    await lockCompany(ctx, tx, companyId)
    await lockCodes(ctx, tx, [sql`select code_id from redemptions where id = ${id}`])
    const redemption = await findRedemption(tx, id)
    const { status, cancelled_at } = redemption
    if (status === 'cancelled' || status === 'voided' || (status !== 'applied' && cancelled_at !== null)) return
    await (status === 'applied' ? cancel(ctx, tx, [id]) : cancelLater(ctx, tx, isAmong(ctx.db, 'id', [id])))
    await recordAudit(ctx, tx, eventFor('redemption_cancelled', redemption))
  }, 'short')

/** Ends the discounts that these locked codes are still giving, for good. Returns how many there were. */
export async function cancelRunningDiscounts(
  ctx: AppContext,
  tx: Sql,
  codes: readonly Row<'codes'>[],
): Promise<number> {
  const redeemed = codes.filter(({ is_used, held_until }) => is_used || held_until !== null)
  if (redeemed.length === 0) return 0
  const offers = new Map(redeemed.map((code) => [code.id, toOffer(code)]))
  const ofTheseCodes = isAmong(ctx.db, 'code_id', [...offers.keys()])
  const open = await tx
    .selectFrom('redemptions')
    .select(['id', 'code_id', ...PROGRESS_COLUMNS])
    .where(ofTheseCodes)
    .where('runs_until', 'is not', null)
    .execute()
  const running = open.filter((redemption) => {
    const offer = offers.get(redemption.code_id)
    return offer && isRunning(offer, progressOf(redemption), ctx)
  })
  await cancel(
    ctx,
    tx,
    running.map(({ id }) => id),
  )
  await cancelLater(ctx, tx, ofTheseCodes)
  return running.length
}

/**
 * Gives the use back and ends the discount. The order that made the redemption is voided with it, and later ones stay.
 */
export const voidRedemption = (ctx: AppContext, id: number): Promise<void> =>
  ctx.db.write(async (tx) => {
    const { company_id: companyId, code_id } = await findRedemption(tx, id)
    await lockCompany(ctx, tx, companyId)
    // Read under the lock, since a reissue moves a redemption to the new order.
    const { order_pk } = await findRedemption(tx, id)
    const stored = order_pk === null ? undefined : await lockOrder(ctx, tx, order_pk)
    if (stored && stored.order.status !== 'voided') {
      const { record, codes } = await lockCodesOf(ctx, tx, stored)
      await voidOrder(ctx, tx, record, codes, id)
      return
    }

    const codes = await lockCompanyCodes(ctx, tx, companyId, [codesWithIds(ctx.db, [code_id])])
    const redemption = await findRedemption(tx, id)
    if (redemption.status !== 'applied' && redemption.status !== 'cancelled') return
    const code = codeIn(codes, code_id)
    const voided = updatedRedemption(redemption, toOffer(code), { status: 'voided' })
    const change = { before: { redemptions: [redemption] }, after: { redemptions: [voided] } }
    // What an import said that it had given goes back to the budget, so that a corrected row can take its place.
    const counts = [{ code, uses: -1, poisha: 0 - (redemption.imported_poisha ?? 0) }]
    await runTogether(ctx.db, tx, [
      ...(await regroupAndBuildCounts(ctx.db, tx, [{ ctx, by: redemption, counts }])),
      ...auditStatements(ctx, [redemptionVoidEvent(redemption, stored?.order.order_id)]),
      ...totalsStatements(ctx.db, [change], () => code.batch_id),
      ...redemptionStatements(ctx.db, [voided]),
    ])
    await raiseRedemptionsVoided(ctx, tx, [voided], stored)
    await reviewAlertsAfter(ctx, tx, counts)
  })
