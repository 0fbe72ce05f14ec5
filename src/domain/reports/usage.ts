import { addDays } from '../shared/dateMath'

/** Of applied orders only, renewals included, and less their refunds. Amounts are in BDT. */
export interface Usage {
  redemptions: number
  discount_amount: number
  order_amount: number
  /** Live holds, and what they would take off. */
  holds: number
  held_amount: number
  /** Only the days with an order, in the business time zone, oldest first. */
  days: { date: string; redemptions: number; discount_amount: number }[]
}

const CHART_DAYS = { least: 14, most: 366 }

/** Every day up to the last with an order, the quiet ones too. */
export function chartDays(days: Usage['days']): Usage['days'] {
  const [first, last] = [days[0]?.date, days.at(-1)?.date]
  if (!first || !last) return []
  const byDate = new Map(days.map((day) => [day.date, day]))
  const shown: Usage['days'] = []
  for (
    let date = last;
    (date >= first || shown.length < CHART_DAYS.least) && shown.length < CHART_DAYS.most;
    date = addDays(date, -1)
  )
    shown.unshift(byDate.get(date) ?? { date, redemptions: 0, discount_amount: 0 })
  return shown
}

export const GIVEN_DAYS = 30

export interface Overview {
  live: number
  expiring: number
  nearly_used_up: number
  /** BDT, today and the 29 days before. */
  given: number
}
