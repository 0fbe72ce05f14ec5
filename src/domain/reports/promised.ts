// What running discounts will yet cost, if each company goes on as it was last billed.
import type { Offer } from '../orders/offer'
import {
  endOfPeriod,
  firstDayOf,
  invoicesLeft,
  isRunning,
  monthsLeft,
  type BillingPeriod,
  type Clock,
  type Progress,
} from '../orders/periods'
import { dateIn } from '../shared/calendar'
import { addMonths } from '../shared/dateMath'
import { fromHundredths } from '../shared/money'

/** Redemptions that run alike, and so are estimated together. */
export interface RunningDiscounts {
  count: number
  length: Pick<Offer, 'invoices' | 'months' | 'endTime'>
  progress: Progress
  /** The latest order that spent each, with what they took off in all. Null before the first. */
  latest: (BillingPeriod & { poisha: number }) | null
  /** What the latest order's subscription has had of a discount in months, where that is counted. */
  monthsHad?: number
}

/** Amounts are in BDT. */
export interface Promised {
  /** The discounts that have started and will end, and all that they will yet give. */
  discounts: number
  discount_amount: number
  /** From this month on, for `PROMISED_MONTHS` at most. Only those with an invoice. */
  months: { key: string; invoices: number; discount_amount: number }[]
  /** The part that falls after those. */
  later_amount: number
  open_ended: { discounts: number; monthly_amount: number }
  not_started: { discounts: number }
}

export const PROMISED_MONTHS = 24

const monthsApart = (from: string, to: string): number =>
  (Number(to.slice(0, 4)) - Number(from.slice(0, 4))) * 12 + Number(to.slice(5, 7)) - Number(from.slice(5, 7))

/** An invoice that is overdue is expected today. `invoices` is Infinity for a discount with no end. */
function scheduleOf(
  { length, progress, monthsHad = 0 }: RunningDiscounts,
  latest: BillingPeriod,
  { today, timeZone }: Clock,
): { next: string; invoices: number } {
  const { date, periodMonths } = latest
  const due = addMonths(date, periodMonths)
  const next = due < today ? today : due
  const months = [
    (monthsLeft(length, progress, firstDayOf(latest)) ?? Infinity) - periodMonths,
    (length.months ?? Infinity) - monthsHad,
    monthsLeft(length, progress, today) ?? Infinity,
  ]
  if (length.endTime !== null) {
    const lastDay = dateIn(timeZone, new Date(Date.parse(length.endTime) - 1))
    const nextStart = latest.periodStart ? endOfPeriod(latest) : next
    const apart = monthsApart(nextStart, lastDay)
    months.push(addMonths(nextStart, apart) <= lastDay ? apart + 1 : apart)
  }
  const invoices = Math.min(invoicesLeft(length, progress) ?? Infinity, Math.ceil(Math.min(...months) / periodMonths))
  return { next, invoices }
}

export function estimatePromised(groups: readonly RunningDiscounts[], clock: Clock): Promised {
  const months = Array.from({ length: PROMISED_MONTHS }, () => ({ invoices: 0, poisha: 0 }))
  const [ending, openEnded] = [
    { count: 0, poisha: 0 },
    { count: 0, poisha: 0 },
  ]
  let notStarted = 0
  for (const group of groups) {
    const { count, latest } = group
    if (!isRunning(group.length, group.progress, clock)) continue
    if (!latest) {
      notStarted += count
      continue
    }
    const { next, invoices } = scheduleOf(group, latest, clock)
    if (invoices === Infinity) {
      openEnded.count += count
      openEnded.poisha += latest.poisha / latest.periodMonths
    } else if (invoices > 0) {
      ending.count += count
      ending.poisha += invoices * latest.poisha
      const first = monthsApart(clock.today, next)
      for (let invoice = 0; invoice < invoices; invoice++) {
        const month = months[first + invoice * latest.periodMonths]
        if (!month) break
        month.invoices += count
        month.poisha += latest.poisha
      }
    }
  }
  return {
    discounts: ending.count,
    discount_amount: fromHundredths(ending.poisha),
    months: months
      .map(({ invoices, poisha }, index) => ({
        key: addMonths(clock.today, index).slice(0, 7),
        invoices,
        discount_amount: fromHundredths(poisha),
      }))
      .filter(({ invoices }) => invoices > 0),
    later_amount: fromHundredths(months.reduce((rest, { poisha }) => rest - poisha, ending.poisha)),
    open_ended: { discounts: openEnded.count, monthly_amount: fromHundredths(Math.round(openEnded.poisha)) },
    not_started: { discounts: notStarted },
  }
}
