import { priceOrder } from '@/domain/orders/priceOrder'
import type { Sql } from '../db/database'
import type { OrderIds } from '../db/drawOrderIds'
import type { Row } from '../db/tables'
import { codeIn, type Codes } from '../orderStore/companyCodes'
import { codeAfter, type AppliedOrder } from '../orderStore/counts'
import { newRecord, type OrderRecord } from '../orderStore/orderRecord'
import { findOrder, readRecord } from '../orderStore/orderStore'
import { storeApiCode, withApiCode } from './apiDiscount'
import { buildAppliedOrder, releaseHold, storeAppliedOrders, storeHold } from './ledger'
import type { AcceptedOrder, LoadedOrder } from './pendingOrder'
import { storeReissue } from './storeReissue'

/**
 * Stores the accepted orders of one transaction. A hold is inserted at once, and applied orders wait for `flush`, which
 * inserts them together. Meanwhile it keeps the locked codes' counts up to date in memory, for pricing the next order.
 */
export class OrderWriter {
  private readonly codes: Map<number, Row<'codes'>>
  private readonly unflushed: AppliedOrder[] = []

  constructor(
    private readonly tx: Sql,
    private readonly unusedIds: OrderIds,
    lockedCodes: readonly Row<'codes'>[],
  ) {
    this.codes = new Map(lockedCodes.map((code) => [code.id, code]))
  }

  /** The codes that this order typed or has running, as the orders so far have left them. */
  currentCodes({ running, typedCodeUses }: LoadedOrder): Codes {
    const ids = [...running.map(({ redemption }) => redemption.code_id), ...typedCodeUses.keys()]
    // `uses` matters only to a new redemption, so it was not loaded for a code that is only running.
    return new Map(ids.map((id) => [id, { ...codeIn(this.codes, id), uses: typedCodeUses.get(id) ?? 0 }]))
  }

  async add(order: LoadedOrder, accepted: AcceptedOrder): Promise<OrderRecord> {
    const { ctx, request, cycle, running } = order
    const { tx, unusedIds } = this
    const codes = new Map(this.currentCodes(order))

    let { priced } = accepted
    if (accepted.apiCode) {
      const code = await storeApiCode(ctx, tx, accepted.apiCode, request.holdSeconds === null)
      codes.set(code.id, { ...code, uses: 0 })
      // The same price, with the id that the code now has.
      priced = priceOrder(request, withApiCode(accepted.pricingContext, code), ctx)
    }
    for (const id of priced.displacedHolds)
      await releaseHold(ctx, tx, await readRecord(ctx, tx, await findOrder(tx, id)), 'lapsed')

    const newRedemptions = priced.discounts.filter(({ redemptionId }) => redemptionId === null).length
    const record = newRecord(request, priced, {
      ids: { order: unusedIds.orders.shift() ?? 0, redemptions: unusedIds.redemptions.splice(0, newRedemptions) },
      running: running.map(({ redemption }) => redemption),
      cycleOrderPk: cycle?.id,
      now: ctx.now,
    })

    if (request.replaced) return storeReissue(ctx, tx, request.replaced, record, codes)

    const heldUntil = record.order.hold_until
    if (heldUntil !== null) {
      for (const { code_id } of record.discounts) this.extendHeldUntil(codeIn(codes, code_id), heldUntil)
      await storeHold(ctx, tx, record)
      return record
    }
    const applied = buildAppliedOrder(ctx, record, codes, request.countedOn)
    for (const change of applied.counts) this.codes.set(change.code.id, codeAfter(change))
    this.unflushed.push(applied)
    return applied.record
  }

  async flush(): Promise<void> {
    await storeAppliedOrders(this.tx, this.unflushed.splice(0))
  }

  private extendHeldUntil(code: Row<'codes'>, heldUntil: string): void {
    if (heldUntil > (code.held_until ?? '')) this.codes.set(code.id, { ...code, held_until: heldUntil })
  }
}
