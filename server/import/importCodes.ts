import type { CodeTerms } from '@/domain/codes/fields'
import { BEFORE_ANY_DATE, type SchemaContext } from '@/domain/codes/schema'
import { checkRow } from '@/domain/import/checkRow'
import { isRecord } from '@/domain/shared/values'
import { recordAudit, subjectForCodes } from '../audit/audit'
import { ignoredTerms } from '../codes/ignoredTerms'
import { freshColumns, newRow } from '../codeStore/codeRows'
import { findTakenCodes } from '../codeStore/findCodes'
import { insertCodes } from '../codeStore/insertCodes'
import { writeManyCodes, type Steps } from '../codeStore/codeTransactions'
import type { AppContext } from '../context'
import { yieldToEventLoop, mapYielding, type Sql } from '../db/database'
import { serverMessage } from '../HttpError'
import { raiseForManyCodes } from '../outbox/codeEvents'
import { importOptions } from './importedCodes'
import { refuse, type Problem } from './problems'

const ROWS_AT_A_TIME = 1000

/** The paths of the fields that would not be stored, such as `codes.3.colour`. */
export async function ignoredInRows(bodies: readonly unknown[]): Promise<string[]> {
  return (await mapYielding([...bodies.entries()], ([index, body]) => ignoredTerms(body, `codes.${index}.`))).flat()
}

export async function validRows(bodies: readonly unknown[], today: string): Promise<CodeTerms[]> {
  const context: SchemaContext = { today, profile: 'full', memory: new Map() }
  const rows: CodeTerms[] = []
  const problems: Problem[] = []
  const places = new Map<string | undefined, number>()
  for (const [index, body] of bodies.entries()) {
    const checked = checkRow(isRecord(body) ? body : {}, context)
    for (const [field, message] of Object.entries(checked.problems)) problems.push([`codes.${index}.${field}`, message])
    const code = checked.terms.discount_code
    if (code && places.has(code))
      problems.push([
        `codes.${index}.discount_code`,
        serverMessage('server.codeTwice', { path: `codes.${places.get(code)}` }),
      ])
    else places.set(code, index)
    rows.push(checked.terms as CodeTerms)
    if (index % ROWS_AT_A_TIME === 0) await yieldToEventLoop()
  }
  return problems.length > 0 ? refuse(problems) : rows
}

/** Inserts codes that are valid and free. `alongside` writes whatever has to appear at the same moment. */
export async function insertImported(
  ctx: AppContext,
  steps: Steps,
  rows: readonly CodeTerms[],
  alongside?: (tx: Sql) => Promise<void>,
): Promise<void> {
  const fresh = freshColumns(ctx, 'import')
  const columns = await mapYielding(rows, (terms) => newRow(terms, fresh))
  await insertCodes(ctx.db, steps, columns, {
    ...importOptions(ctx, rows.length),
    async finish(tx) {
      await alongside?.(tx)
      await recordAudit(ctx, tx, { action: 'imported', subject: subjectForCodes(rows.length) })
      await raiseForManyCodes(ctx, tx, { action: 'import', count: rows.length }, columns)
    },
  })
}

/** Creates every code, or none. Returns how many. */
export async function importCodes(ctx: AppContext, bodies: readonly unknown[], allowExpired: boolean): Promise<number> {
  const rows = await validRows(bodies, allowExpired ? BEFORE_ANY_DATE : ctx.today)
  const spellings = rows.map(({ discount_code }) => discount_code)
  await writeManyCodes(ctx.db, async (steps) => {
    const taken = await findTakenCodes(ctx.db, steps.from, spellings)
    if (taken.size > 0)
      refuse(
        spellings.flatMap((code, index): Problem[] =>
          taken.has(code) ? [[`codes.${index}.discount_code`, serverMessage('error.duplicateCode')]] : [],
        ),
      )
    await insertImported(ctx, steps, rows)
  })
  return rows.length
}
