// Codes as one company sees them: each with the number of times that the company has redeemed it.
import { sql } from 'kysely'
import { CODE_COLUMNS, PRICING_COLUMNS, type PricingRow } from '../db/columns'
import { isAmong, type Database, type Sql } from '../db/database'
import { isVisibleCode } from '../db/fragments'
import { elementsOf, runPrepared, type Statement } from '../db/statements'
import { isInSubquery } from '../db/subqueries'
import type { Row } from '../db/tables'

interface Limited {
  /** Its batch's `company_limit`. */
  batch_limit?: number | null
}

export type CompanyCode = Row<'codes'> & Limited & { uses: number }

export type CodeToPrice = PricingRow & Limited & { uses: number }

/** By id. */
export type Codes = ReadonlyMap<number, CompanyCode>

export function codeIn<Code>(codes: ReadonlyMap<number, Code>, id: number): Code {
  const code = codes.get(id)
  if (!code) throw new Error(`Code ${id} was not among those locked.`)
  return code
}

/** Subqueries that each select ids of codes. Together they say which codes to read or lock. */
export type CodeIdQueries = Statement[]

export const codesWithIds = (db: Database, ids: readonly number[]): Statement =>
  sql`select id from codes where ${isAmong(db, 'id', ids)}`

const BATCH_LIMIT = '(select company_limit from batches where batches.id = codes.batch_id) as batch_limit'

export const ALL_CODE_COLUMNS = sql.raw([...CODE_COLUMNS, BATCH_LIMIT].join())

export const isSelectedBy = (db: Database, queries: CodeIdQueries): Statement<boolean> =>
  sql`${isInSubquery(db, 'id', sql.join(queries, sql` union all `))} and ${isVisibleCode(db)}`

async function selectWithUses<Code extends CodeToPrice>(
  db: Database,
  columns: Statement,
  companyId: string,
  queries: CodeIdQueries,
): Promise<ReadonlyMap<number, Code>> {
  if (queries.length === 0) return new Map()
  const statement = sql<Code>`select ${columns},
    coalesce((select uses from company_uses where code_id = codes.id and company_id = ${companyId}), 0) as uses
    from codes where ${isSelectedBy(db, queries)}`
  return new Map((await runPrepared(db, db.lookups, statement)).map((code) => [code.id, code]))
}

/** Whole rows, with no lock. */
export const readCodes = (db: Database, companyId: string, queries: CodeIdQueries): Promise<Codes> =>
  selectWithUses<CompanyCode>(db, ALL_CODE_COLUMNS, companyId, queries)

const COLUMNS_TO_PRICE = sql.raw([...PRICING_COLUMNS, BATCH_LIMIT].join())

/** For a price that is not stored. It takes no lock, and is the only query of most quotes. */
export const readCodesToPrice = (
  db: Database,
  companyId: string,
  queries: CodeIdQueries,
): Promise<ReadonlyMap<number, CodeToPrice>> => selectWithUses(db, COLUMNS_TO_PRICE, companyId, queries)

export type CompanyUses = (companyId: string, codeId: number) => number

/** How often each of these companies has redeemed the code beside it. Any other pair gives 0. */
export async function loadCompanyUses(
  db: Database,
  tx: Sql,
  wanted: readonly { companyId: string; code: Row<'codes'> }[],
): Promise<CompanyUses> {
  const pairs = wanted.filter(({ code }) => code.is_used).map(({ companyId, code }) => [code.id, companyId])
  if (pairs.length === 0) return () => 0
  // A subquery and not a join, which PostgreSQL may turn into a walk over all of `company_uses`.
  const statement = sql<{ uses: number | null }>`select
    (select uses from company_uses where code_id = cast(value ->> 0 as bigint) and company_id = value ->> 1) as uses
    from ${elementsOf(db, pairs)}`
  const rows = await runPrepared(db, tx, statement)
  const uses = new Map(pairs.map(([codeId, companyId], index) => [`${codeId} ${companyId}`, rows[index]?.uses]))
  return (companyId, codeId) => uses.get(`${codeId} ${companyId}`) ?? 0
}
