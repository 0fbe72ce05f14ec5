// Turns rows into what `priceOrder` needs to know about a company and its codes.
import type { ExistingRedemption, NewCode, PricingContext } from '@/domain/orders/pricingContext'
import { isHeld, toOffer } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import { loadBatchTaken } from '../orderStore/batchUses'
import { parseBilled } from '../orderStore/billedOrders'
import type { CodeToPrice } from '../orderStore/companyCodes'
import { loadOwnHolds, sumLiveHolds } from '../orderStore/holds'
import { givenOn, isImported, progressOf } from '../orderStore/orderRecord'
import { loadCycleUsage } from './billingCycle'
import type { OrderInCycle, RunningRedemption } from './pendingOrder'
import { withReplacedOrder } from './reissueContext'
import { findTyped } from './relevantCodes'

/**
 * A code with how much of it is taken. That includes other companies' holds, and leaves the company's own to pricing.
 */
export async function loadNewCode(ctx: AppContext, from: Sql, code: CodeToPrice, companyId: string): Promise<NewCode> {
  const held = await sumLiveHolds(ctx, from, code, companyId)
  const offer = toOffer(code)
  const { batch_id: id, batch_limit: limit } = code
  const taken = {
    uses: code.uses,
    companies: code.usage_count + held.companies,
    poisha: code.given_poisha + held.poisha,
    batch: id && limit ? await loadBatchTaken(ctx.db, from, { id, limit }, companyId) : undefined,
  }
  return { code: offer.code, offer, taken }
}

/** It queries the database only if a code has live holds or a batch limit, or the order is mid-cycle. */
export async function loadPricingContext(
  ctx: AppContext,
  from: Sql,
  { request, cycle }: OrderInCycle,
  codes: ReadonlyMap<number, CodeToPrice>,
  running: readonly RunningRedemption[],
): Promise<PricingContext> {
  const companyId = String(request.companyId)
  const newCodes: NewCode[] = []
  for (const typed of request.codes) {
    const code = findTyped([...codes.values()], typed)
    newCodes.push(code ? await loadNewCode(ctx, from, code, companyId) : { code: typed })
  }
  if (request.apiCodeId) {
    const code = codes.get(request.apiCodeId)
    newCodes.push(code ? await loadNewCode(ctx, from, code, companyId) : { code: '' })
  }

  const redemptions: ExistingRedemption[] = []
  for (const { redemption, billed } of running) {
    const { id, status, code_id, order_pk, invoices } = redemption
    const code = codes.get(code_id)
    // It was made since the codes were read: a preview locks no company, and neither does an import.
    if (!code) continue
    const [offer, progress] = [toOffer(code), progressOf(redemption)]
    redemptions.push({
      redemptionId: id,
      offer,
      progress,
      // An imported one began in another system, on a day that is not known, and met its minimum there.
      givenOn: isImported(redemption) ? undefined : givenOn(redemption, ctx.timeZone),
      // The `/redemptions` routes, which name their redemption, go by the calendar alone.
      billed: request.onlyRedemptions ? undefined : parseBilled(billed, offer, progress),
      stoppedAs: status === 'applied' ? undefined : status === 'cancelled' ? status : 'voided',
      awaitsMinimum: order_pk === null && invoices === 0 && !isImported(redemption),
      cycle: cycle && (await loadCycleUsage(from, request, cycle, id)),
    })
  }

  // A batch's limit also counts holds on its other codes.
  const mayHold =
    [...codes.values()].some((code) => isHeld(code, ctx.now)) || newCodes.some((code) => code.offer && code.taken.batch)
  const context = { newCodes, redemptions, ownHolds: mayHold ? await loadOwnHolds(ctx, from, companyId) : [] }
  return request.replaced ? withReplacedOrder(from, request, request.replaced, context, running) : context
}
