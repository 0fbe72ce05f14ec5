// Every write to an order or a redemption takes its locks in the same order, so that no two can deadlock:
//   1. The company. This guards which orders and redemptions it has.
//   2. Its codes, by id. A code's row lock guards its terms, counts, holds and redemptions.
//   3. Those codes' groups, if their counts move them to another.
import { sql } from 'kysely'
import type { AppContext } from '../context'
import { lockCompanies } from '../db/companyLocks'
import type { Sql } from '../db/database'
import { forUpdateById } from '../db/fragments'
import { runPrepared } from '../db/statements'
import type { Row } from '../db/tables'
import { ALL_CODE_COLUMNS, isSelectedBy, loadCompanyUses, type CodeIdQueries, type Codes } from './companyCodes'
import { dropLapsedHolds } from './holds'

export const lockCompany = ({ db }: AppContext, tx: Sql, companyId: string): Promise<void> =>
  lockCompanies(db, tx, [companyId])

/** Locks the codes, and clears the holds on them that have lapsed by `ctx.now`. */
export async function lockCodes(ctx: AppContext, tx: Sql, queries: CodeIdQueries): Promise<Row<'codes'>[]> {
  if (queries.length === 0) return []
  const { db } = ctx
  const statement = sql<Row<'codes'>>`
    select ${ALL_CODE_COLUMNS} from codes where ${isSelectedBy(db, queries)} ${forUpdateById(db)}`
  const codes = await runPrepared(db, tx, statement)
  await dropLapsedHolds(ctx, tx, codes)
  return codes
}

/** `lockCodes`, with one company's uses of each. The company must be locked already. */
export async function lockCompanyCodes(
  ctx: AppContext,
  tx: Sql,
  companyId: string,
  queries: CodeIdQueries,
): Promise<Codes> {
  const codes = await lockCodes(ctx, tx, queries)
  const wanted = codes.map((code) => ({ companyId, code }))
  const usesOf = await loadCompanyUses(ctx.db, tx, wanted)
  return new Map(codes.map((code) => [code.id, { ...code, uses: usesOf(companyId, code.id) }]))
}
