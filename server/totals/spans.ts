import { addDays, addMonths } from '@/domain/shared/dateMath'

/** Shortest first. Five days start on the 1st, the 6th and so on, and those from the 26th run to the month's end. */
export const UNITS = ['day', 'five_days', 'month', 'half_year'] as const

export type Unit = (typeof UNITS)[number]

/** The totals of one unit that start from `start` and before `end`, to be added or taken away. */
export interface Span {
  unit: Unit
  start: string
  end: string
  sign: 1 | -1
}

export function startOf(unit: Unit, date: string): string {
  if (unit === 'day') return date
  if (unit === 'half_year') return date.slice(0, 5) + (date.slice(5) < '07' ? '01-01' : '07-01')
  const day = unit === 'month' ? 1 : Math.min(26, Math.floor((Number(date.slice(8)) - 1) / 5) * 5 + 1)
  return date.slice(0, 8) + String(day).padStart(2, '0')
}

function nearestStart(unit: Unit, date: string): string {
  // A date in the year 10000 would sort before all others.
  if (date.startsWith('9999')) return startOf(unit, date)
  return startOf(unit, unit === 'half_year' ? addMonths(date, 2) : addDays(date, unit === 'month' ? 14 : 2))
}

function between(unit: Unit, start: string, end: string): Span[] {
  if (start === end) return []
  return [start < end ? { unit, start, end, sign: 1 } : { unit, start: end, end: start, sign: -1 }]
}

/**
 * The days from `start` and before `end`, as few totals: the nearest half years, put right by ever shorter units.
 * From 3 February to the year's end is its two halves, less January, less two days.
 */
export function spansOf(start: string, end: string, unit: Unit = 'day'): Span[] {
  const longer = UNITS[UNITS.indexOf(unit) + 1]
  if (!longer) return between(unit, start, end)
  const [nearStart, nearEnd] = [nearestStart(longer, start), nearestStart(longer, end)]
  if (nearStart === nearEnd) return between(unit, start, end)
  return [...between(unit, start, nearStart), ...spansOf(nearStart, nearEnd, longer), ...between(unit, nearEnd, end)]
}
