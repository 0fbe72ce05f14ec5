// Every write to an order or a redemption locks in one order: the company, its codes by id, and then their groups.
// A company's lock guards which orders and claims it has; a code's, its terms, counts, holds and redemptions.
import { sql } from 'kysely'
import type { AppContext } from '../context'
import { CODE_COLUMNS } from '../db/columns'
import type { Database, Sql } from '../db/database'
import { isNotStaged } from '../db/staged'
import { elementsOf, isOneOf, runPrepared, type Statement } from '../db/statements'
import type { Row } from '../db/tables'
import { dropLapsedHolds } from './holds'

export interface DrawnIds {
  orders: number[]
  redemptions: number[]
  /** Asked here, where it costs no trip. */
  webhooks: number
}

/** The first of two keys, so that no company's id is taken for the name of another lock. */
const COMPANY_LOCKS = sql.lit(1)

/** In the order of their keys, so that two transactions never wait for each other's. */
const companyLocks = (companyIds: readonly string[]): Statement =>
  sql`select count(pg_advisory_xact_lock(${COMPANY_LOCKS}, key)) from
    (select hashtext(value) as key from json_array_elements_text(${JSON.stringify(companyIds)}) order by 1) as keys`

export async function lockCompany({ db }: AppContext, tx: Sql, companyId: string): Promise<void> {
  if (db.engine === 'postgres') await runPrepared(db, tx, companyLocks([companyId]))
}

const WEBHOOKS = sql`(select count(id) from webhooks) as webhooks`

const idsAfter = (last: number | null | undefined, count: number): number[] =>
  Array.from({ length: count }, (_, index) => (last ?? 0) + index + 1)

/** Also draws an order's id for each company, and ids for their claims. With these, all rows can be written in one trip. */
export async function lockCompaniesForNew(
  db: Database,
  tx: Sql,
  companyIds: readonly string[],
  newRedemptions: number,
): Promise<DrawnIds> {
  if (db.engine === 'sqlite') {
    const last = sql<{ order_pk: number | null; redemption_id: number | null; webhooks: number }>`
      select (select max(id) from orders) as order_pk, (select max(id) from redemptions) as redemption_id, ${WEBHOOKS}`
    const [ids] = await runPrepared(db, tx, last)
    return {
      orders: idsAfter(ids?.order_pk, companyIds.length),
      redemptions: idsAfter(ids?.redemption_id, newRedemptions),
      webhooks: ids?.webhooks ?? 0,
    }
  }
  const drawn = (sequence: string, count: number): Statement =>
    sql`to_json(array(select nextval(${sql.lit(sequence)}) from generate_series(1, (select cast(${count} as integer)))))`
  const next = sql<DrawnIds>`select ${drawn('order_ids', companyIds.length)} as orders,
    ${drawn('redemption_ids', newRedemptions)} as redemptions, ${WEBHOOKS} from (${companyLocks(companyIds)} offset 0) as locked`
  const [ids] = await runPrepared(db, tx, next)
  if (!ids) throw new Error('The database gave no ids.')
  return ids
}

/** A code, with how often one company has used it. */
export type CompanyCode = Row<'codes'> & { uses: number }

export type Codes = ReadonlyMap<number, CompanyCode>

export function codeIn(codes: Codes, id: number): CompanyCode {
  const code = codes.get(id)
  if (!code) throw new Error(`Code ${id} was not among those locked.`)
  return code
}

/** Queries that each give ids of codes. */
export type CodeSources = Statement[]

export const codesWithIds = (db: Database, ids: readonly number[]): Statement =>
  sql`select id from codes where ${isOneOf(db, 'id', ids)}`

const NOT_STAGED = sql.raw(isNotStaged('codes.id'))
const COLUMNS = sql.raw(CODE_COLUMNS.join())

async function selectCodes(
  { db }: AppContext,
  from: Sql,
  companyId: string,
  sources: CodeSources,
  isLocking: boolean,
): Promise<Codes> {
  if (sources.length === 0) return new Map()
  const ids = sql.join(sources, sql` union all `)
  // As an array, so that PostgreSQL looks each one up whatever its statistics say.
  const wanted = db.engine === 'postgres' ? sql`id = any(array(${ids}))` : sql`id in (${ids}) and ${NOT_STAGED}`
  const statement = sql<CompanyCode>`select ${COLUMNS},
    coalesce((select uses from company_uses where code_id = codes.id and company_id = ${companyId}), 0) as uses
    from codes where ${wanted} ${sql.raw(isLocking && db.engine === 'postgres' ? 'order by id for update' : '')}`
  return new Map((await runPrepared(db, from, statement)).map((code) => [code.id, code]))
}

/** For a price that is not stored. */
export const readCodes = (ctx: AppContext, companyId: string, sources: CodeSources): Promise<Codes> =>
  selectCodes(ctx, ctx.db.lookups, companyId, sources, false)

/** Takes the company's lock as held: that keeps `uses` true while this waits for a code. */
export async function lockCodes(ctx: AppContext, tx: Sql, companyId: string, sources: CodeSources): Promise<Codes> {
  const codes = await selectCodes(ctx, tx, companyId, sources, true)
  await dropLapsedHolds(ctx, tx, [...codes.values()])
  return codes
}

/** How often each of these companies, which are locked, has used the code beside it. */
export async function usesOf(
  db: Database,
  tx: Sql,
  pairs: readonly [codeId: number, companyId: string][],
): Promise<number[]> {
  if (pairs.length === 0) return []
  const statement = sql<{ uses: number | null }>`select
    (select uses from company_uses where code_id = cast(value ->> 0 as bigint) and company_id = value ->> 1) as uses
    from ${elementsOf(db, pairs)}`
  return (await runPrepared(db, tx, statement)).map(({ uses }) => uses ?? 0)
}
