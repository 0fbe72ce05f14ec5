// Works out what an import of running discounts would store, skip and refuse. It writes nothing.
import { normaliseCode } from '@/domain/codes/discountCode'
import { checkLeft, importedDiscountChecker, type RowProblems } from '@/domain/companies/discountImport'
import { refusalMessage } from '@/domain/orders/refusals'
import { toHundredths } from '@/domain/shared/money'
import type { Localizable } from '@/i18n/message'
import { apiCodeTerms } from '../../checkout/apiDiscount'
import { freshColumns, newRow } from '../../codeStore/codeRows'
import type { AppContext } from '../../context'
import { chunksOf, isAmong, mapYielding, yieldToEventLoop, type Sql } from '../../db/database'
import { serverMessage } from '../../HttpError'
import { findRepeats } from './earlierImports'
import { isDeal, lengthOfCode, NAMED_CODE_COLUMNS, type NamedCode, type PlannedDiscount } from './plannedDiscount'

/** Far beyond any real total, and well within what a number holds exactly. */
const MOST_GIVEN_POISHA = 1e15

export type CheckedRow = ReturnType<ReturnType<typeof importedDiscountChecker>>

export interface RowProblem {
  index: number
  /** Empty for the row as a whole. */
  field: string
  message: Localizable
}

export interface DiscountPlan {
  discounts: PlannedDiscount[]
  /** Places in the list that was sent. */
  skipped: number[]
  problems: RowProblem[]
}

/** What needs no database. An import does this before it takes its turn. */
export const checkRows = (sent: readonly unknown[]): Promise<CheckedRow[]> =>
  mapYielding(sent, importedDiscountChecker())

/** By their text. As at checkout, a discount made by API cannot be named. */
async function readNamedCodes(
  { db }: AppContext,
  from: Sql,
  rows: readonly CheckedRow[],
): Promise<Map<string, NamedCode>> {
  const texts = new Set(rows.flatMap(({ row }) => (row?.discount_code ? normaliseCode(row.discount_code) : [])))
  const codes = new Map<string, NamedCode>()
  for (const chunk of chunksOf([...texts], 5000)) {
    const found = from
      .selectFrom('codes')
      .select(NAMED_CODE_COLUMNS)
      .where(isAmong(db, 'code', chunk))
    for (const code of await found.execute()) if (code.source !== 'api') codes.set(code.code, code)
    await yieldToEventLoop()
  }
  return codes
}

function findOverflows(discounts: readonly PlannedDiscount[]): RowProblem[] {
  const given = new Map<NamedCode, number>()
  return discounts.flatMap(({ index, code, givenPoisha }) => {
    if (isDeal(code) || givenPoisha === 0) return []
    const total = (given.get(code) ?? code.given_poisha) + givenPoisha
    given.set(code, total)
    return total > MOST_GIVEN_POISHA
      ? { index, field: 'given_amount', message: serverMessage('server.givenTooMuch') }
      : []
  })
}

export async function planDiscounts(ctx: AppContext, from: Sql, rows: readonly CheckedRow[]): Promise<DiscountPlan> {
  const codes = await readNamedCodes(ctx, from, rows)
  const fresh = freshColumns(ctx, 'api')
  const valid: PlannedDiscount[] = []
  const problems: RowProblem[] = []

  function planRow({ row, problems: found }: CheckedRow, index: number): RowProblems | undefined {
    if (!row) return found
    const code = row.discount
      ? Object.assign(newRow(apiCodeTerms(row.discount, row.company_id, ''), fresh), {
          end_time: row.discount.end_time,
        })
      : codes.get(normaliseCode(row.discount_code ?? ''))
    if (!code) return { discount_code: refusalMessage('not_found') }
    const misfit = checkLeft(lengthOfCode(code), row, ctx.today)
    if (!misfit) valid.push({ index, row, code, givenPoisha: toHundredths(row.given_amount ?? 0) })
    return misfit
  }
  await mapYielding([...rows.entries()], ([index, row]) => {
    for (const [field, message] of Object.entries(planRow(row, index) ?? {})) problems.push({ index, field, message })
  })

  const repeats = await findRepeats(ctx.db, from, valid)
  const discounts = valid.filter((discount) => !repeats.has(discount))
  return {
    discounts,
    skipped: valid.filter((discount) => repeats.has(discount)).map(({ index }) => index),
    problems: [...problems, ...findOverflows(discounts)],
  }
}
