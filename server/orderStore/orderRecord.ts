// An order's rows, and what each change of state does to them. Nothing here reads or writes.
import type { CompanyId } from '@/domain/codes/fields'
import type { Offer } from '@/domain/orders/offer'
import type { OrderStatus } from '@/domain/orders/order'
import {
  endOfMonths,
  firstDayOf,
  invoicesLeft,
  isBeforeStart,
  type BillingPeriod,
  type Length,
  type Progress,
} from '@/domain/orders/periods'
import type { PricedOrder, Skip } from '@/domain/orders/pricedOrder'
import { sum } from '@/domain/orders/pricing'
import { dateIn } from '@/domain/shared/calendar'
import type { OrdersTable } from '../db/orderTables'
import type { Row } from '../db/tables'
import type { OrderRequest } from './orderRequest'
import type { RefundRecord } from './refunds'

export interface OrderRecord {
  order: Row<'orders'>
  lines: Row<'order_lines'>[]
  discounts: Row<'order_discounts'>[]
  refunds: readonly RefundRecord[]
  /** Those that the discounts come from. */
  redemptions: Row<'redemptions'>[]
  /** Only on a new order that came with one. */
  companyName?: string | null
}

interface NewIds {
  order: number
  redemptions: readonly number[]
}

type CompanyColumns = Pick<Row<'orders'>, 'company_id' | 'marked_company_id' | 'company_is_number'>

export type PeriodColumns = Pick<Row<'orders'>, 'date' | 'period_date' | 'period_start' | 'period_months'>

/** The `runs_until` of a redemption whose months have not started, or that has none. */
export const NO_END = '9999-12-31'

export const companyOf = (row: CompanyColumns): CompanyId =>
  row.company_is_number ? Number(row.company_id) : (row.marked_company_id ?? row.company_id)

export const PROGRESS_COLUMNS = ['invoices', 'starts_on', 'invoice_limit', 'ends_on'] as const

export type ProgressColumns = Pick<Row<'redemptions'>, (typeof PROGRESS_COLUMNS)[number]>

export const progressOf = ({ invoices, starts_on, invoice_limit, ends_on }: ProgressColumns): Progress => ({
  invoices,
  startsOn: starts_on,
  invoiceLimit: invoice_limit,
  endsOn: ends_on,
})

export const isImported = ({ imported_poisha }: Row<'redemptions'>): boolean => imported_poisha !== null

export const periodOf = ({ date, period_date, period_start, period_months }: PeriodColumns): BillingPeriod => ({
  date: period_date ?? date,
  periodStart: period_start,
  periodMonths: period_months,
})

/** The day since which the company has had the discount. A code typed on a backdated order goes back with that order. */
export function givenOn({ order_pk, day, starts_on, created_at }: Row<'redemptions'>, timeZone: string): string {
  if (order_pk === null) return day
  const days = [day, starts_on ?? day, dateIn(timeZone, new Date(created_at))]
  return days.reduce((earliest, other) => (other < earliest ? other : earliest))
}

export const statusOf = ({ status, hold_until }: Row<'orders'>, now: Date): OrderStatus =>
  status === 'held' && hold_until !== null && hold_until <= now.toISOString() ? 'lapsed' : status

export const skipsOf = (order: Row<'orders'>): Skip[] => JSON.parse(order.skipped) as Skip[]

/** The running discounts that end when this order is applied, because of its `replace_running`. */
export const replacedRedemptionIds = (order: Row<'orders'>): number[] =>
  skipsOf(order).flatMap(({ reason, redemptionId }) => (reason === 'replaced' ? redemptionId : []))

/** Whether it has any, without parsing. */
export const replacesRunning = ({ skipped }: Row<'orders'>): boolean => skipped.includes('"reason":"replaced"')

/** Every change to a redemption goes through here, which keeps `runs_until` in step with its status and progress. */
export function updatedRedemption(
  redemption: Row<'redemptions'>,
  offer: Length,
  change: Partial<Row<'redemptions'>>,
): Row<'redemptions'> {
  const next = { ...redemption, ...change }
  const hasInvoices = invoicesLeft(offer, progressOf(next)) !== 0
  if (next.status === 'applied' && next.cancelled_at !== null && hasInvoices) next.status = 'cancelled'
  next.runs_until = next.status === 'applied' && hasInvoices ? (endOfMonths(offer, progressOf(next)) ?? NO_END) : null
  return next
}

/** It starts as `held`, and counts once it is applied. */
export const newRedemption = (
  id: number,
  offer: Pick<Offer, 'codeId' | 'code'>,
  { companyId, subscriptionId, date }: Pick<OrderRequest, 'companyId' | 'subscriptionId' | 'date'>,
  orderPk: number | null,
  now: Date,
): Row<'redemptions'> => ({
  id,
  code_id: offer.codeId,
  discount_code: offer.code,
  company_id: String(companyId),
  marked_company_id: null,
  company_is_number: typeof companyId === 'number' ? 1 : 0,
  subscription_id: subscriptionId,
  order_pk: orderPk,
  status: 'held',
  invoices: 0,
  starts_on: null,
  runs_until: null,
  cancelled_at: null,
  imported_poisha: null,
  invoice_limit: null,
  ends_on: null,
  day: date,
  created_at: now.toISOString(),
})

/** A priced order, as a hold. One that is not to be held is applied before it is stored. */
export function newRecord(
  request: OrderRequest,
  priced: PricedOrder,
  {
    ids,
    running,
    cycleOrderPk,
    now,
  }: { ids: NewIds; running: readonly Row<'redemptions'>[]; cycleOrderPk?: number; now: Date },
): OrderRecord {
  const companyId = String(request.companyId)
  const holdUntil = request.holdSeconds ? new Date(now.getTime() + request.holdSeconds * 1000).toISOString() : null
  const unusedIds = [...ids.redemptions]
  const dated = request.reissueColumns ? { ...request, date: request.reissueColumns.date } : request
  const redemptions: Row<'redemptions'>[] = []
  const discounts = priced.discounts.map((discount, position): Row<'order_discounts'> => {
    const redemption =
      running.find(({ id }) => id === discount.redemptionId) ??
      newRedemption(unusedIds.shift() ?? 0, discount.offer, dated, ids.order, now)
    redemptions.push(redemption)
    return {
      order_pk: ids.order,
      position,
      redemption_id: redemption.id,
      code_id: redemption.code_id,
      discount_code: redemption.discount_code,
      company_id: companyId,
      is_claim: discount.redemptionId === null ? 1 : 0,
      spends: discount.spends ? 1 : 0,
      covered_months: discount.months,
      order_poisha: priced.amountPoisha,
      discount_poisha: discount.discountPoisha,
      shares: JSON.stringify(discount.shares),
      counted_on: null,
      held_until: holdUntil,
    }
  })
  const lines = request.lines.map((line, position) => ({
    order_pk: ids.order,
    position,
    line_id: line.id,
    plan: line.plan,
    amount_poisha: line.amountPoisha,
    discount_poisha: sum(priced.discounts.map(({ shares }) => shares[position] ?? 0)),
  }))
  // A discount that has ended is listed as skipped only if the request named it.
  const skipped = request.onlyRedemptions ? priced.skipped : priced.skipped.filter(({ reason }) => reason !== 'ended')
  // `Row` types a column that may be left out as one that is undefined, which reads the same.
  const order = {
    id: ids.order,
    order_id: request.orderId,
    company_id: companyId,
    marked_company_id: null,
    company_is_number: typeof request.companyId === 'number' ? 1 : 0,
    subscription_id: request.subscriptionId,
    date: request.date,
    period_start: request.periodStart ?? null,
    period_months: request.periodMonths,
    first_order: request.isFirstOrder ? 1 : 0,
    mid_cycle: request.isMidCycle ? 1 : 0,
    cycle_order_pk: cycleOrderPk ?? null,
    amount_poisha: priced.amountPoisha,
    discount_poisha: priced.discountPoisha,
    status: 'held',
    hold_until: holdUntil,
    applied_at: null,
    voided_on: null,
    created_at: now.toISOString(),
    skipped: JSON.stringify(skipped),
    request: request.fingerprint,
    ...request.reissueColumns,
  } satisfies OrdersTable as Row<'orders'>
  return { order, lines, discounts, refunds: [], redemptions, companyName: request.companyName }
}

export function redemptionOf({ redemptions }: OrderRecord, discount: Row<'order_discounts'>): Row<'redemptions'> {
  const redemption = redemptions.find(({ id }) => id === discount.redemption_id)
  if (!redemption) throw new Error(`Redemption ${discount.redemption_id} was not read with its order.`)
  return redemption
}

export function asApplied(
  record: OrderRecord,
  offerOf: (codeId: number) => Offer,
  now: Date,
  countedOn = record.order.date,
): OrderRecord {
  const firstDay = firstDayOf(periodOf(record.order))
  const redemptions = record.discounts.map((discount) => {
    const redemption = redemptionOf(record, discount)
    const { starts_on: start, status, invoices } = redemption
    const isFirst = discount.spends && (start === null || isBeforeStart(firstDay, start))
    return updatedRedemption(redemption, offerOf(discount.code_id), {
      status: status === 'held' ? 'applied' : status,
      invoices: invoices + discount.spends,
      starts_on: isFirst ? firstDay : start,
    })
  })
  return {
    order: { ...record.order, status: 'applied', hold_until: null, applied_at: now.toISOString() },
    lines: record.lines,
    refunds: record.refunds,
    companyName: record.companyName,
    discounts: record.discounts.map((discount) => ({ ...discount, counted_on: countedOn, held_until: null })),
    redemptions,
  }
}
