// Every write to an order or a redemption locks in one order: the company, its codes by id, and then their groups.
// A company's lock guards which orders and claims it has; a code's, its terms, counts, holds and redemptions.
import { sql } from 'kysely'
import type { AppContext } from '../context'
import { CODE_COLUMNS } from '../db/codesTable'
import { type Sql } from '../db/database'
import { isNotStaged } from '../db/staged'
import { isOneOf, runPrepared, type Statement } from '../db/statements'
import type { Row } from '../db/tables'
import { dropLapsedHolds } from './holds'

export interface NewIds {
  order: number
  redemptions: number[]
}

/** The first of two keys, so that no company's id is taken for the name of another lock. */
const COMPANY_LOCKS = sql.lit(1)

const companyLock = (companyId: string): Statement =>
  sql`pg_advisory_xact_lock(${COMPANY_LOCKS}, hashtext(${companyId}))`

export async function lockCompany({ db }: AppContext, tx: Sql, companyId: string): Promise<void> {
  if (db.engine === 'postgres') await runPrepared(db, tx, sql`select ${companyLock(companyId)}`)
}

/** Also draws ids for an order and its claims. With these known, all their rows can be written in one trip. */
export async function lockCompanyForNew(
  { db }: AppContext,
  tx: Sql,
  companyId: string,
  claims: number,
): Promise<NewIds> {
  if (db.engine === 'sqlite') {
    const last = sql<{ order_pk: number | null; redemption_id: number | null }>`
      select (select max(id) from orders) as order_pk, (select max(id) from redemptions) as redemption_id`
    const [ids] = await runPrepared(db, tx, last)
    const redemptions = Array.from({ length: claims }, (_, index) => (ids?.redemption_id ?? 0) + index + 1)
    return { order: (ids?.order_pk ?? 0) + 1, redemptions }
  }
  const drawn = sql.raw(Array<string>(claims).fill("nextval('redemption_ids')").join())
  const next = sql<{ order_pk: number; redemption_ids: string[] }>`select nextval('order_ids') as order_pk,
    cast(array[${drawn}] as bigint[]) as redemption_ids
    from ${companyLock(companyId)}`
  const [ids] = await runPrepared(db, tx, next)
  if (!ids) throw new Error('The database gave no ids.')
  return { order: ids.order_pk, redemptions: ids.redemption_ids.map(Number) }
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

export const codesWithIds = (ids: readonly number[]): Statement => sql`select id from codes where ${isOneOf('id', ids)}`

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
