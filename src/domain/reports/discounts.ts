import { isCalendarDate } from '../shared/calendar'
import { addDays, addMonths } from '../shared/dateMath'
import { fromHundredths, toHundredths } from '../shared/money'

export const GROUPINGS = ['day', 'month', 'code', 'batch', 'company', 'plan'] as const

export type Grouping = (typeof GROUPINGS)[number]

/** These come whole and oldest first. The others are paged, largest first. */
export const isByDate = (by: Grouping): by is 'day' | 'month' => by === 'day' || by === 'month'

/** Both days are included. A missing one is no limit. */
export interface DateRange {
  from?: string
  to?: string
}

/** From an address. What is no date is left out. */
export function readRange(texts: DateRange): DateRange {
  const [from, to] = [texts.from, texts.to].map((text) => (text && isCalendarDate(text) ? text : undefined))
  return { from, to }
}

export interface ReportQuery extends DateRange {
  by: Grouping
}

export const REPORT_FIGURES = [
  'orders',
  'amount',
  'discount_amount',
  'voided_amount',
  'refunded_amount',
  'net_amount',
] as const

/** Amounts are in BDT. docs/api/reports.md says what each figure counts. */
export type ReportFigures = Record<(typeof REPORT_FIGURES)[number], number>

export interface ReportRow extends ReportFigures {
  /** A date, a month, a code, a batch's id, a company or a plan. Null for no batch or no plan. */
  key: string | number | null
  /** Only by code. */
  code_id?: number
  /** Only by code and by batch. */
  name?: string | null
  /** By company, if it has a name. */
  company_name?: string
}

/** Only rows by date may be added up like this: an order can be in several rows by code, batch or plan. */
export function sumOfRows(rows: readonly ReportRow[]): ReportFigures {
  const total = (figure: keyof ReportFigures): number =>
    fromHundredths(rows.reduce((sum, row) => sum + toHundredths(row[figure]), 0))
  return Object.fromEntries(REPORT_FIGURES.map((figure) => [figure, total(figure)])) as ReportFigures
}

const lastDayOf = (monthStart: string): string => addDays(addMonths(monthStart, 1), -1)

export const PRESETS = ['this_month', 'last_month', 'last_12_months', 'this_year', 'last_year', 'all_time'] as const

export type Preset = (typeof PRESETS)[number]

/** Whole months, so that an invoice dated later this month is in them too. */
export function presetRange(preset: Preset, today: string): DateRange {
  const [month, year] = [`${today.slice(0, 7)}-01`, `${today.slice(0, 4)}-01-01`]
  const months = (from: string, count: number): DateRange => ({ from, to: lastDayOf(addMonths(from, count - 1)) })
  return {
    this_month: months(month, 1),
    last_month: months(addMonths(month, -1), 1),
    last_12_months: months(addMonths(month, -11), 12),
    this_year: months(year, 12),
    last_year: months(addMonths(year, -12), 12),
    all_time: {},
  }[preset]
}

/** The days of a report that one of its rows covers. */
export function rangeOfRow({ by, from, to }: ReportQuery, { key }: ReportRow): DateRange {
  if (!isByDate(by)) return { from, to }
  const first = by === 'day' ? String(key) : `${key}-01`
  const last = by === 'day' ? first : lastDayOf(first)
  return { from: from && from > first ? from : first, to: to && to < last ? to : last }
}

const MOST_BARS = 750

/** Every day or month from the first row to the last, the quiet ones too. Only the rows' own where that is too many. */
export function chartKeys(by: 'day' | 'month', rows: readonly ReportRow[]): string[] {
  const own = rows.map(({ key }) => String(key))
  const keys = own.slice(0, 1)
  for (let key = keys[0]; key !== undefined && key !== own.at(-1); keys.push(key)) {
    if (keys.length === MOST_BARS) return own
    key = by === 'day' ? addDays(key, 1) : addMonths(`${key}-01`, 1).slice(0, 7)
  }
  return keys
}
