// What an order and its redemptions, as they stand, add to the running totals. Nothing here reads or writes.
import { sum } from '@/domain/orders/pricing'
import type { ReportKind } from '../db/reportTables'
import type { Row } from '../db/tables'
import type { Figures, Total } from '../db/totalsUpsert'
import type { OrderRecord } from '../orderStore/orderRecord'
import type { StoredOrder } from '../orderStore/orderStore'
import { lineAmountsOf, takenBackOfDiscount, takenBackOfLine, type RefundRecord } from '../orderStore/refunds'
import { reportDayOf, voidDayOf } from './reportDays'
import { startOf, UNITS } from './spans'

export type BatchOf = (codeId: number) => number | null

/** An order, or redemptions that change without one. */
export type TotalsSource = OrderRecord | Pick<OrderRecord, 'redemptions'>

/** What one order gave to one key. */
interface Part {
  kind: ReportKind
  key: string
  billed: number
  given: number
}

/** The amounts of an order, or of one of its refunds. */
interface Amounts {
  order: Pick<Row<'orders'>, 'amount_poisha'>
  lines: readonly Pick<Row<'order_lines'>, 'plan' | 'amount_poisha' | 'discount_poisha'>[]
  discounts: readonly Pick<Row<'order_discounts'>, 'code_id' | 'discount_poisha'>[]
}

function partsOf({ order, lines, discounts }: Amounts, batchOf: BatchOf): Part[] {
  const billed = order.amount_poisha
  const byKey = <T extends { discount_poisha: number }>(
    kind: Part['kind'],
    rows: readonly T[],
    keyOf: (row: T) => string | number | null,
    billedOf: (rows: T[]) => number = () => billed,
  ): Part[] =>
    [...new Set(rows.map(keyOf))].map((key) => {
      const own = rows.filter((row) => keyOf(row) === key)
      return { kind, key: String(key ?? ''), billed: billedOf(own), given: sum(own.map((row) => row.discount_poisha)) }
    })
  return [
    ...byKey('all', discounts, () => null),
    ...byKey('code', discounts, ({ code_id }) => code_id),
    ...byKey('batch', discounts, ({ code_id }) => batchOf(code_id)),
    ...byKey(
      'plan',
      lines,
      ({ plan }) => plan,
      (own) => sum(own.map((line) => line.amount_poisha)),
    ),
  ]
}

const totalsOn = (day: string, { kind, key }: Part, figures: Figures, storedAs: Total['kind'] = kind): Total[] =>
  (kind === 'code' ? UNITS : (['day'] as const)).map((unit) => ({
    kind: storedAs,
    unit,
    starts_on: startOf(unit, day),
    key,
    figures,
  }))

/** The report keeps a voided order on its own day, and adds the void as an entry of its own. */
function reportTotalsOf(stored: StoredOrder, batchOf: BatchOf): Total[] {
  if (stored.order.applied_at === null) return []
  const [day, voidDay] = [reportDayOf(stored.order), voidDayOf(stored.order)]
  return partsOf(stored, batchOf).flatMap((part) => {
    const { billed, given } = part
    if (given === 0) return []
    const placed = totalsOn(day, part, { orders: 1, order_poisha: billed, discount_poisha: given })
    if (!voidDay) return placed
    return [...placed, ...totalsOn(voidDay, part, { voided_order_poisha: billed, voided_poisha: given })]
  })
}

const ofDay = (day: string, codeId: number | null, figures: Figures): Total => ({
  kind: codeId === null ? 'all' : 'code',
  unit: 'day',
  starts_on: day,
  key: String(codeId ?? ''),
  figures,
})

/** Usage and the lists' counts leave a voided order out altogether. */
function usageTotalsOf({ order, discounts }: StoredOrder): Total[] {
  if (order.status !== 'applied') return []
  const ofDiscounts = discounts.flatMap(({ code_id, counted_on, is_claim, discount_poisha, order_poisha }) => {
    const day = counted_on ?? order.date
    const figures = { used_poisha: discount_poisha, ...(!is_claim && { renewals: 1, renewal_poisha: discount_poisha }) }
    return [
      ofDay(day, null, figures),
      ofDay(day, code_id, { ...figures, used_order_poisha: order_poisha }),
      ofDay(order.date, code_id, { applied_orders: 1 }),
    ]
  })
  return [ofDay(order.date, null, { applied_orders: 1 }), ...ofDiscounts]
}

function amountsOf({ lines, discounts }: StoredOrder, record: RefundRecord): Amounts {
  const lineAmounts = lineAmountsOf(record)
  return {
    order: record.refund,
    lines: lines.map(({ plan, position }) => ({
      plan,
      amount_poisha: lineAmounts[position] ?? 0,
      discount_poisha: takenBackOfLine([record], position),
    })),
    discounts: discounts.map(({ code_id, position }) => ({
      code_id,
      discount_poisha: takenBackOfDiscount([record], position),
    })),
  }
}

/** In the report a refund is an entry on its own day, and a later void undoes only the rest. */
function refundReportTotalsOf(stored: StoredOrder, record: RefundRecord, batchOf: BatchOf): Total[] {
  const voidDay = voidDayOf(stored.order)
  // A refund has the same parts as its order, in the same places. The report counts those where the order gave something.
  const ofOrder = partsOf(stored, batchOf)
  return partsOf(amountsOf(stored, record), batchOf).flatMap((part, index) => {
    const { kind, billed, given } = part
    if (ofOrder[index]?.given === 0) return []
    const figures = { order_poisha: billed, discount_poisha: given }
    const refunded = totalsOn(record.refund.counted_on, part, figures, `${kind}_refunds`)
    if (!voidDay) return refunded
    return [...refunded, ...totalsOn(voidDay, part, { voided_order_poisha: -billed, voided_poisha: -given })]
  })
}

/** Usage takes a refund off the day of its order, as it does a void. */
const refundUsageTotalsOf = ({ discounts }: StoredOrder, record: RefundRecord): Total[] =>
  discounts.flatMap(({ code_id, counted_on: day, is_claim, position }) => {
    if (day === null) return []
    const poisha = -takenBackOfDiscount([record], position)
    const figures = { used_poisha: poisha, ...(!is_claim && { renewal_poisha: poisha }) }
    const ofCode = { ...figures, used_order_poisha: -record.refund.amount_poisha }
    return [ofDay(day, null, figures), ofDay(day, code_id, ofCode)]
  })

export function totalsOf(record: TotalsSource, batchOf: BatchOf): Total[] {
  const redeemed = record.redemptions
    .filter(({ status }) => status === 'applied' || status === 'cancelled')
    .flatMap(({ day, code_id }) => [ofDay(day, null, { claims: 1 }), ofDay(day, code_id, { claims: 1 })])
  if (!('order' in record)) return redeemed
  const totals = [...redeemed, ...usageTotalsOf(record), ...reportTotalsOf(record, batchOf)]
  for (const refund of record.refunds)
    totals.push(...refundUsageTotalsOf(record, refund), ...refundReportTotalsOf(record, refund, batchOf))
  return totals
}
