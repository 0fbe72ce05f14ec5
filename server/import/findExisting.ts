import { normaliseCode } from '@/domain/codes/discountCode'
import { spellingKey } from '@/domain/import/spellingKey'
import { toCode, type StoredCode } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import { CODE_COLUMNS } from '../db/columns'
import { chunksOf, isAmong, yieldToEventLoop, type Sql } from '../db/database'
import { isVisibleCode } from '../db/fragments'
import type { Row } from '../db/tables'

const CODES_AT_A_TIME = 2000

/** The rows of the codes with these ids, or with these spellings in capitals. */
export async function findCodeRows(
  { db }: AppContext,
  from: Sql,
  column: 'id' | 'code',
  values: readonly (string | number)[],
): Promise<Row<'codes'>[]> {
  const rows: Row<'codes'>[] = []
  const codes = from.selectFrom('codes').select(CODE_COLUMNS).where(isVisibleCode(db))
  for (const chunk of chunksOf(values, CODES_AT_A_TIME)) {
    rows.push(...(await codes.where(isAmong(db, column, chunk)).execute()))
    await yieldToEventLoop()
  }
  return rows
}

/** The codes that a spreadsheet would turn into one of these numbers, as it turns 007 into 7. */
async function findZeroPadded(from: Sql, spellings: readonly string[]): Promise<string[]> {
  const numbers = new Set(spellings.filter((spelling) => /^(0|[1-9]\d*)$/.test(spelling)))
  if (numbers.size === 0) return []
  const padded = await from
    .selectFrom('codes')
    .select('code')
    .where('code', '>=', '0')
    .where('code', '<', '1')
    .execute()
  return padded.map(({ code }) => code).filter((code) => numbers.has(spellingKey(code)))
}

/** The codes that the cells of a spreadsheet may mean. */
export async function findExistingCodes(ctx: AppContext, typed: readonly string[]): Promise<StoredCode[]> {
  const { reader } = ctx.db
  const spellings = typed.map(normaliseCode)
  const wanted = new Set([...spellings, ...(await findZeroPadded(reader, spellings))])
  return (await findCodeRows(ctx, reader, 'code', [...wanted])).map((row) => toCode(row, ctx.now))
}
