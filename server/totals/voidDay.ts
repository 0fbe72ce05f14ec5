// The day on which the reports count a void: the day it was made, but never before its order's date. Otherwise an
// order for 1 January that is voided in December would take from December what it only adds to January.
import { sql, type RawBuilder } from 'kysely'
import type { Row } from '../db/tables'

/** Null for an order that is not voided. */
export const voidDayOf = ({ date, voided_on }: Pick<Row<'orders'>, 'date' | 'voided_on'>): string | null =>
  voided_on !== null && voided_on < date ? date : voided_on

/** The same in SQL, spelled as the index `orders_by_void_day` is, so that it applies. */
export const isVoidCountedBetween = (from: string, to: string): RawBuilder<boolean> =>
  sql`status = 'voided' and (case when voided_on < date then date else voided_on end) between ${from} and ${to}`
