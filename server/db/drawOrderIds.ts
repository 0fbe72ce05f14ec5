import { sql } from 'kysely'
import type { Database, Sql } from './database'
import { runPrepared, type Statement } from './statements'

export interface OrderIds {
  orders: number[]
  redemptions: number[]
}

type IdCounts = Record<keyof OrderIds, number>

const idsAfter = (last: number | null | undefined, count: number): number[] =>
  Array.from({ length: count }, (_, index) => (last ?? 0) + index + 1)

/** Nothing is reserved, so a transaction may draw only once. As SQLite's only writer, it has no rival for these. */
async function drawOnSqlite(db: Database, tx: Sql, counts: IdCounts): Promise<OrderIds> {
  const statement = sql<Record<keyof OrderIds, number | null>>`
    select (select max(id) from orders) as orders, (select max(id) from redemptions) as redemptions`
  const [last] = await runPrepared(db, tx, statement)
  return { orders: idsAfter(last?.orders, counts.orders), redemptions: idsAfter(last?.redemptions, counts.redemptions) }
}

// The subquery hides the count from the planner, which would otherwise plan the statement anew for each run.
const nextValues = (sequence: string, count: number): Statement =>
  sql`to_json(array(select nextval(${sql.lit(sequence)}) from generate_series(1, (select cast(${count} as integer)))))`

async function drawOnPostgres(db: Database, tx: Sql, counts: IdCounts): Promise<OrderIds> {
  const statement = sql<OrderIds>`select ${nextValues('order_ids', counts.orders)} as orders,
    ${nextValues('redemption_ids', counts.redemptions)} as redemptions`
  const [ids] = await runPrepared(db, tx, statement)
  if (!ids) throw new Error('The database gave no ids.')
  return ids
}

/**
 * Ids for orders and redemptions that are yet to be inserted, so that rows which refer to them can be written with
 * them.
 */
export const drawOrderIds = (db: Database, tx: Sql, counts: IdCounts): Promise<OrderIds> =>
  db.engine === 'sqlite' ? drawOnSqlite(db, tx, counts) : drawOnPostgres(db, tx, counts)

/** After orders and redemptions were inserted with ids of their own. SQLite goes by the highest id anyway. */
export async function skipOrderIdsUpTo(db: Database, tx: Sql, lastId: number): Promise<void> {
  if (db.engine === 'postgres')
    await sql`select setval('order_ids', ${lastId}), setval('redemption_ids', ${lastId})`.execute(tx)
}
