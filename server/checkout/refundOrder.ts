// Refunds part of an applied order: lock, load, price, store. Its discounts stay spent, and their uses stay taken.
import type { Refund } from '@/domain/orders/order'
import { split, sum } from '@/domain/orders/pricing'
import { leftOf, priceRefund, type AskedRefund, type Portion, type RefundableLine } from '@/domain/orders/refunds'
import type { RefundRequest } from '@/domain/orders/refundSchema'
import { toHundredths } from '@/domain/shared/money'
import { poisha } from '@/i18n/message'
import type { AppContext } from '../context'
import { advisoryLock, type Sql } from '../db/database'
import { HttpError, invalid, serverMessage } from '../HttpError'
import type { StoredOrder } from '../orderStore/orderStore'
import { lineAmountsOf, takenBack, takenBackOfLine, type RefundRecord } from '../orderStore/refunds'
import { toRefund } from '../orderStore/replies'
import { laterOf, reportDayOf } from '../totals/reportDays'
import { lockCodesOf, lockOrder } from './settleOrder'
import { storeRefund } from './storeRefund'

/** The order in which lines are listed plays no part. */
const fingerprintOf = ({ secrets }: AppContext, { amount, lines }: RefundRequest): string =>
  secrets.hashToken(JSON.stringify([amount, lines?.map(({ id, amount }) => JSON.stringify([id, amount])).sort()]))

const refundableLines = ({ lines, refunds }: StoredOrder): RefundableLine[] => {
  const amounts = refunds.map(lineAmountsOf)
  return lines.map(({ position, amount_poisha, discount_poisha }) => ({
    billed: { amountPoisha: amount_poisha, discountPoisha: discount_poisha },
    refunded: {
      amountPoisha: sum(amounts.map((ofRefund) => ofRefund[position] ?? 0)),
      discountPoisha: takenBackOfLine(refunds, position),
    },
  }))
}

/** The place on the order of each line that the request names. */
function positionsOf(stored: StoredOrder, lines: NonNullable<RefundRequest['lines']>): number[] {
  const positions = lines.map(({ id }) => stored.lines.findIndex(({ line_id }) => line_id === id))
  const unknown = positions.flatMap((position, index) => (position < 0 ? [`lines.${index}.id`] : []))
  if (unknown.length > 0)
    throw invalid(Object.fromEntries(unknown.map((field) => [field, serverMessage('server.noLine')])))
  return positions
}

/** The refund of each line. Throws if more is asked for than is left, naming each field that does. */
function priceOrRefuse(stored: StoredOrder, request: RefundRequest): Portion[] {
  const lines = refundableLines(stored)
  const left = lines.map((line) => leftOf(line).amountPoisha)
  const positions = positionsOf(stored, request.lines ?? [])
  const amounts = request.lines?.map(({ amount }) => toHundredths(amount))
  const asked: AskedRefund = amounts
    ? { linePoisha: lines.map((_, position) => amounts[positions.indexOf(position)] ?? 0) }
    : { amountPoisha: toHundredths(request.amount ?? 0) }
  const parts = priceRefund(lines, asked)
  if (parts) return parts

  const tooLarge = amounts?.flatMap((amount, index): [string, number][] => {
    const most = left[positions[index] ?? 0] ?? 0
    return amount > most ? [[`lines.${index}.amount`, most]] : []
  }) ?? [['amount', sum(left)] as const]
  const errors = tooLarge.map(([field, most]) => [field, serverMessage('server.leftToRefund', { left: poisha(most) })])
  throw new HttpError(409, 'refund_too_large', serverMessage('server.refundTooLarge'), Object.fromEntries(errors))
}

/** Splits what each line gives back between the order's discounts, in proportion to what each still has on it. */
function sharesOf({ order, discounts, refunds }: StoredOrder, parts: readonly Portion[]): RefundRecord['shares'] {
  const given = discounts.map(({ shares }) => JSON.parse(shares) as number[])
  const ofRefund = { order_pk: order.id, number: refunds.length + 1 }
  return parts.flatMap(({ discountPoisha }, line_position) => {
    if (discountPoisha === 0) return []
    const left = given.map(
      (shares, position) =>
        (shares[line_position] ?? 0) -
        takenBack(refunds, (share) => share.discount_position === position && share.line_position === line_position),
    )
    return split(discountPoisha, left)
      .map((poisha, discount_position) => ({ ...ofRefund, discount_position, line_position, poisha }))
      .filter((share) => share.poisha > 0)
  })
}

function newRefund(ctx: AppContext, stored: StoredOrder, request: RefundRequest): RefundRecord {
  const { order, refunds } = stored
  const parts = priceOrRefuse(stored, request)
  const amounts = parts.map(({ amountPoisha }) => amountPoisha)
  const refund = {
    order_pk: order.id,
    number: refunds.length + 1,
    refund_id: request.refund_id,
    company_id: order.company_id,
    amount_poisha: sum(amounts),
    discount_poisha: sum(parts.map(({ discountPoisha }) => discountPoisha)),
    line_amounts: JSON.stringify(amounts),
    counted_on: laterOf(ctx.today, reportDayOf(order)),
    created_at: ctx.now.toISOString(),
    request: fingerprintOf(ctx, request),
  }
  return { refund, shares: sharesOf(stored, parts) }
}

const isTaken = async (tx: Sql, refundId: string): Promise<boolean> =>
  (await tx.selectFrom('refunds').select('order_pk').where('refund_id', '=', refundId).executeTakeFirst()) !== undefined

/** A repeat gets the refund that was stored the first time, even if the order has been voided since. */
export const refundOrder = (
  ctx: AppContext,
  id: number,
  request: RefundRequest,
): Promise<{ refund: Refund; isRepeat: boolean }> =>
  ctx.db.write(async (tx) => {
    // The company's lock alone would not stop one refund_id being used on two companies' orders at once.
    await advisoryLock(ctx.db, tx, `refund ${request.refund_id}`)
    const stored = await lockOrder(ctx, tx, id)

    const earlier = stored.refunds.find(({ refund }) => refund.refund_id === request.refund_id)
    if (earlier?.refund.request === fingerprintOf(ctx, request))
      return { refund: toRefund(stored, earlier), isRepeat: true }
    if (await isTaken(tx, request.refund_id))
      throw new HttpError(409, 'refund_conflict', serverMessage('server.refundConflict', { id: request.refund_id }))
    if (stored.order.status !== 'applied')
      throw new HttpError(409, 'order_not_applied', serverMessage('server.orderNotApplied'))

    const refund = newRefund(ctx, stored, request)
    const { record, codes } = await lockCodesOf(ctx, tx, stored)
    await storeRefund(ctx, tx, record, refund, codes)
    return { refund: toRefund(stored, refund), isRepeat: false }
  }, 'short')
