// How many of a discount's months one subscription has had. The calendar alone cannot tell: with a 3-month code from
// 1 January, renewals that are raised a day early put four invoices before 1 April. So they are counted as well.
import { addMonths, daysBetween } from '../shared/dateMath'
import { firstDayOf, type BillingPeriod } from './periods'
import { sum } from './pricing'

/** An order that has spent a discount. */
export interface BilledOrder extends BillingPeriod {
  subscriptionId: string | null
  /** How many of the months that it pays for the discount covered. */
  coveredMonths: number
}

/** One subscription's orders that have spent a discount. */
export interface Billing {
  orders: readonly BilledOrder[]
  /** False for a company's orders with no `subscription_id`, which may or may not be one subscription's. */
  isNamed: boolean
}

const WEEK_DAYS = 7
const FORTNIGHT_DAYS = 14
/** Of two orders with no `subscription_id`, one that overlaps the other by more than this is for something else. */
const MOST_MONTHS_AHEAD = 3

export const billingOf = (orders: readonly BilledOrder[], subscriptionId: string | null): Billing => ({
  orders: orders.filter((order) => order.subscriptionId === subscriptionId),
  isNamed: subscriptionId !== null,
})

/** Oldest first. Orders that start on the same day pay for the same period, and the longest stands for them all. */
function oneForEachDay(orders: readonly BilledOrder[]): BilledOrder[] {
  const shortestFirst = orders.toSorted((a, b) => a.periodMonths - b.periodMonths)
  const byDay = new Map(shortestFirst.map((order) => [firstDayOf(order), order]))
  return [...byDay.values()].sort((a, b) => (firstDayOf(a) < firstDayOf(b) ? -1 : 1))
}

/**
 * Weekly and fortnightly orders say that they pay for a month, as that is the least, but they do not. A first renewal
 * that is raised 20 days early also comes within a fortnight; it differs in that the order after it does not.
 */
function isFrequent(order: BillingPeriod, previous: BillingPeriod, next?: BillingPeriod): boolean {
  if (order.periodMonths > 1) return false
  const daysSince = daysBetween(firstDayOf(previous), firstDayOf(order))
  const isFollowedSoon = !next || daysBetween(firstDayOf(order), firstDayOf(next)) <= FORTNIGHT_DAYS
  return daysSince <= (isFollowedSoon ? FORTNIGHT_DAYS : WEEK_DAYS)
}

/** Whether the order pays for what comes after `paidUntil`, and is not one more order for the time before it. */
function renews({ date, periodStart, periodMonths }: BillingPeriod, paidUntil: string, isNamed: boolean): boolean {
  if (periodStart) return daysBetween(periodStart, paidUntil) <= WEEK_DAYS
  if (!isNamed && addMonths(date, MOST_MONTHS_AHEAD) < paidUntil) return false
  return daysBetween(paidUntil, addMonths(date, periodMonths)) > WEEK_DAYS
}

/** The first order and its renewals, oldest first. None if the orders do not look like one subscription's. */
function ordersThatCount({ orders, isNamed }: Billing): BilledOrder[] {
  const days = oneForEachDay(orders)
  const counted: BilledOrder[] = []
  let paidUntil = ''
  for (const [index, order] of days.entries()) {
    const previous = days[index - 1]
    if (previous && (isFrequent(order, previous, days[index + 1]) || !renews(order, paidUntil, isNamed))) continue
    counted.push(order)
    const start = order.periodStart ?? (order.date > paidUntil ? order.date : paidUntil)
    paidUntil = addMonths(start, order.periodMonths)
  }
  return isNamed || counted.length === days.length ? counted : []
}

const monthsOf = (orders: readonly BilledOrder[]): number => sum(orders.map(({ coveredMonths }) => coveredMonths))

export const monthsHad = (billing: Billing): number => monthsOf(ordersThatCount(billing))

/** The months that the subscription has had in periods other than the one that this order pays for. */
export function monthsHadApartFrom(period: BillingPeriod, { orders, isNamed }: Billing): number {
  const { date, periodStart, periodMonths } = period
  const day = firstDayOf(period)
  const others = orders.filter((order) => firstDayOf(order) !== day)
  const isSecondOfItsDay = others.length < orders.length
  if (others.length === 0 || (isSecondOfItsDay && periodMonths === 1)) return 0

  const order = { date, periodStart, periodMonths, subscriptionId: null, coveredMonths: 0 }
  const counted = ordersThatCount({ orders: [...others, order], isNamed })
  if (counted.includes(order)) return monthsOf(counted)
  // It shares the period of the last order before it. A single month of that period is left to the calendar.
  return periodMonths === 1 ? 0 : monthsOf(counted.filter((other) => firstDayOf(other) < day).slice(0, -1))
}
