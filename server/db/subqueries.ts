// Subqueries that each database needs spelled in its own way, if it is to use an index for them.
import { sql, type RawBuilder } from 'kysely'
import type { Database } from './database'

/** `column in (subquery)`. PostgreSQL gets an array, so that it looks each value up whatever its statistics say. */
export const isInSubquery = (
  { engine }: Database,
  column: string,
  subquery: RawBuilder<unknown>,
): RawBuilder<boolean> =>
  engine === 'postgres' ? sql`${sql.ref(column)} = any(array(${subquery}))` : sql`${sql.ref(column)} in (${subquery})`

/**
 * A query for the ids that `idsOfRow` selects from `table` for each of the `outerRows`, whose columns it may use.
 * This is a lateral join, which SQLite lacks.
 */
export const lateralIds = (
  { engine }: Database,
  outerRows: RawBuilder<unknown>,
  table: 'codes' | 'orders',
  idsOfRow: RawBuilder<unknown>,
): RawBuilder<unknown> =>
  engine === 'postgres'
    ? sql`select id from ${outerRows}, lateral ${idsOfRow} as of_row`
    : sql`select id from ${outerRows} cross join ${sql.table(table)} on id in ${idsOfRow}`

/** Makes PostgreSQL plan a subquery by itself, with no regard to the `order by` and `limit` of the query around it. */
export const withOptimizationFence = ({ engine }: Database, subquery: RawBuilder<unknown>): RawBuilder<unknown> =>
  engine === 'postgres' ? sql`${subquery} offset 0` : subquery
