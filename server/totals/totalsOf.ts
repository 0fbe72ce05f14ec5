// What an order and its redemptions, as they stand, add to the running totals. Nothing here reads or writes.
import { sum } from '@/domain/orders/pricing'
import type { Figures, Total } from '../db/totalsUpsert'
import type { OrderRecord } from '../orderStore/orderRecord'
import type { StoredOrder } from '../orderStore/orderStore'
import { startOf, UNITS } from './spans'
import { voidDayOf } from './voidDay'

export type BatchOf = (codeId: number) => number | null

/** An order, or redemptions that change without one. */
export type TotalsSource = OrderRecord | Pick<OrderRecord, 'redemptions'>

/** What one order gave to one key. */
interface Part extends Pick<Total, 'kind' | 'key'> {
  billed: number
  given: number
}

function partsOf({ order, lines, discounts }: StoredOrder, batchOf: BatchOf): Part[] {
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
  const parts = [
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
  return parts.filter(({ given }) => given > 0)
}

/** The report keeps a voided order on its own date, and adds the void as an entry of its own. */
function reportTotalsOf(stored: StoredOrder, batchOf: BatchOf): Total[] {
  const { date, applied_at: appliedAt } = stored.order
  const voidDay = voidDayOf(stored.order)
  if (appliedAt === null) return []
  return partsOf(stored, batchOf).flatMap(({ kind, key, billed, given }) => {
    const on = (day: string, figures: Figures): Total[] =>
      (kind === 'code' ? UNITS : (['day'] as const)).map((unit) => ({
        kind,
        unit,
        starts_on: startOf(unit, day),
        key,
        figures,
      }))
    const placed = on(date, { orders: 1, order_poisha: billed, discount_poisha: given })
    return voidDay ? [...placed, ...on(voidDay, { voided_order_poisha: billed, voided_poisha: given })] : placed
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

export function totalsOf(record: TotalsSource, batchOf: BatchOf): Total[] {
  const redeemed = record.redemptions
    .filter(({ status }) => status === 'applied' || status === 'cancelled')
    .flatMap(({ day, code_id }) => [ofDay(day, null, { claims: 1 }), ofDay(day, code_id, { claims: 1 })])
  return 'order' in record ? [...redeemed, ...usageTotalsOf(record), ...reportTotalsOf(record, batchOf)] : redeemed
}
