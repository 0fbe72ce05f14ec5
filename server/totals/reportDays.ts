// The days on which the reports count an order, its refunds and its void. Nothing that is done today changes a month
// that has closed, and nothing is taken back before it was given: an order for 1 January that is voided in December
// would otherwise take from December what it only adds to January.
import { sql, type RawBuilder } from 'kysely'
import type { Row } from '../db/tables'

export const laterOf = (day: string, other: string): string => (day < other ? other : day)

/** Its date, unless it is a reissue that was made after that. */
export const reportDayOf = ({ date, reported_on }: Pick<Row<'orders'>, 'date' | 'reported_on'>): string =>
  reported_on ?? date

/** The same in SQL, in two parts so that each has its index. */
export const isReportedBetween = (from: string, to: string): RawBuilder<boolean> =>
  sql`((date between ${from} and ${to} and reported_on is null) or reported_on between ${from} and ${to})`

/** Null for an order that is not voided. */
export const voidDayOf = ({ date, voided_on }: Pick<Row<'orders'>, 'date' | 'voided_on'>): string | null =>
  voided_on && laterOf(voided_on, date)

/** The same in SQL, spelled as the index `orders_by_void_day` is, so that it applies. */
export const isVoidCountedBetween = (from: string, to: string): RawBuilder<boolean> =>
  sql`status = 'voided' and (case when voided_on < date then date else voided_on end) between ${from} and ${to}`
