// The last step of an order with `replaces`: it voids the old order and stores the new one, in the same transaction.
import { sql } from 'kysely'
import { changesBetween } from '@/domain/reports/audit'
import { recordAudit } from '../audit/audit'
import { toOffer } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import { isAmong, type Sql } from '../db/database'
import { runTogether, type Statement } from '../db/statements'
import { codeIn, codesWithIds, type Codes } from '../orderStore/companyCodes'
import type { CountChange } from '../orderStore/counts'
import { lockCompanyCodes } from '../orderStore/locks'
import { companyOf, periodOf, updatedRedemption, type OrderRecord } from '../orderStore/orderRecord'
import { readRecord, updateRecord, type StoredOrder } from '../orderStore/orderStore'
import { netPoishaOf } from '../orderStore/refunds'
import { asVoided, startsAsBefore, withRedemptionsOf, withInvoiceBack } from '../orderStore/voidRecords'
import { raiseAfterVoid, reviewAlertsAfter, voidedEventStatements } from '../outbox/orderEvents'
import { totalsStatements } from '../totals/totals'
import { buildAppliedOrder, releaseHold, storeAppliedOrders, storeHold } from './ledger'
import { orderAuditEvents } from './orderAudit'

/**
 * Voids the old order, and leaves alone the redemptions that the new one has. It returns what the codes' budgets get
 * back, to be stored with what the new order takes.
 */
async function voidReplaced(
  ctx: AppContext,
  tx: Sql,
  old: OrderRecord,
  next: OrderRecord,
  codes: Codes,
): Promise<CountChange[]> {
  const leftBehind = old.redemptions.filter(({ id }) => !next.redemptions.some((kept) => kept.id === id))
  const before = { ...old, order: { ...old.order, replaced_by: next.order.order_id }, redemptions: leftBehind }
  if (old.order.status === 'held') {
    await releaseHold(ctx, tx, before, 'voided')
    return []
  }

  const unspent = old.discounts.flatMap((discount) => {
    const redemption = leftBehind.find(({ id }) => id === discount.redemption_id)
    const offer = toOffer(codeIn(codes, discount.code_id))
    return redemption ? updatedRedemption(withInvoiceBack(redemption, discount), offer, {}) : []
  })
  const after = asVoided(before, unspent, ctx.today)
  await updateRecord(ctx, tx, after, [
    ...totalsStatements(ctx.db, [{ before, after }], (id) => codeIn(codes, id).batch_id),
    ...voidedEventStatements(ctx, after),
  ])
  await raiseAfterVoid(ctx, tx, before, after, [])
  return old.discounts.map((discount) => ({
    code: codeIn(codes, discount.code_id),
    uses: 0,
    poisha: -netPoishaOf(discount, old.refunds),
  }))
}

/** One change for each code, so that a code which is as full afterwards as before sends no alert. */
function mergeCounts(counts: readonly CountChange[]): CountChange[] {
  const byCode = new Map<number, CountChange>()
  for (const { code, uses, poisha } of counts) {
    const earlier = byCode.get(code.id) ?? { uses: 0, poisha: 0 }
    byCode.set(code.id, { code, uses: earlier.uses + uses, poisha: earlier.poisha + poisha })
  }
  return [...byCode.values()]
}

/** Points the old order's redemptions and its mid-cycle orders at the new one. */
function handOverStatements({ db }: AppContext, { order: old }: OrderRecord, next: OrderRecord): Statement[] {
  const made = next.discounts.filter(({ is_claim }) => is_claim).map(({ redemption_id }) => redemption_id)
  const ofRedemptions = sql`update redemptions set order_pk = ${next.order.id} where ${isAmong(db, 'id', made)}`
  const ofCycle = sql`update orders set cycle_order_pk = ${next.order.id}
    where company_id = ${old.company_id} and cycle_order_pk = ${old.id}`
  return startsAsBefore(old, periodOf(next.order)) ? [ofRedemptions, ofCycle] : [ofRedemptions]
}

/** Takes the new order as it was priced, with its locked codes. It must be alone in its transaction. */
export async function storeReissue(
  ctx: AppContext,
  tx: Sql,
  replaced: StoredOrder,
  priced: OrderRecord,
  pricedCodes: Codes,
): Promise<OrderRecord> {
  const old = await readRecord(ctx, tx, replaced.order)
  // These are locked already. Pricing did not need the company's uses of them, but applying a held redemption does.
  const oldCodeIds = old.discounts.map(({ code_id }) => code_id)
  const oldCodes = await lockCompanyCodes(ctx, tx, old.order.company_id, [codesWithIds(ctx.db, oldCodeIds)])
  const codes = new Map([...pricedCodes, ...oldCodes])

  const next = withRedemptionsOf(old, priced)
  const givenBack = await voidReplaced(ctx, tx, old, next, codes)
  await runTogether(ctx.db, tx, handOverStatements(ctx, old, next))
  const changes = changesBetween(undefined, { replaced_by: next.order.order_id, company_id: companyOf(old.order) })
  await recordAudit(ctx, tx, orderAuditEvents('order_reissued', old, changes))

  if (next.order.hold_until !== null) {
    await storeHold(ctx, tx, next)
    return next
  }
  const applied = buildAppliedOrder(ctx, next, codes)
  const counts = mergeCounts([...applied.counts, ...givenBack])
  await storeAppliedOrders(tx, [{ ...applied, counts }])
  await reviewAlertsAfter(ctx, tx, counts)
  return applied.record
}
