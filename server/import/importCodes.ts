import { termsOf } from '@/domain/codes/discountCode'
import type { CodeTerms } from '@/domain/codes/fields'
import { BEFORE_ANY_DATE, type SchemaContext } from '@/domain/codes/schema'
import { checkRow } from '@/domain/import/checkRow'
import { changesBetween } from '@/domain/reports/audit'
import { isRecord } from '@/domain/shared/values'
import type { Localizable } from '@/i18n/message'
import { audienceAmong, recordAudit, recordCreated, subjectForCodes } from '../audit/audit'
import { freshColumns, newRow, toCode } from '../codeStore/codeRows'
import { findTakenCodes } from '../codeStore/findCodes'
import { insertCodes } from '../codeStore/insertCodes'
import { writeManyCodes } from '../codeStore/codeTransactions'
import type { AppContext } from '../context'
import { yieldToEventLoop, isAmong, mapYielding, type Sql } from '../db/database'
import type { Row } from '../db/tables'
import { HttpError, serverMessage } from '../HttpError'
import { raiseForManyCodes } from '../outbox/codeEvents'

const MOST_ERRORS_LISTED = 1000
const MOST_RECORDED_IN_FULL = 1000
const ROWS_AT_A_TIME = 1000
/** More than a batch's: these codes land all over the indexes, so every step writes most of the same pages again. */
const CODES_IN_A_STEP = 10_000

type Problem = [path: string, message: Localizable]

function refuse(problems: Problem[]): never {
  const [path, problem] = problems[0] ?? ['', '']
  const message = serverMessage('server.nothingImported', { count: problems.length, path, problem })
  throw new HttpError(400, 'invalid', message, Object.fromEntries(problems.slice(0, MOST_ERRORS_LISTED)))
}

async function validRows(bodies: readonly unknown[], today: string): Promise<CodeTerms[]> {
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

/** Starts each code's history. In a large import the entries leave out the terms, which would double what is written. */
async function recordHistory(ctx: AppContext, tx: Sql, rows: readonly Row<'codes'>[], total: number): Promise<void> {
  if (total > MOST_RECORDED_IN_FULL) {
    const ids = rows.map(({ id }) => id)
    return recordCreated(
      tx,
      tx
        .selectFrom('codes')
        .where(isAmong(ctx.db, 'id', ids))
        .orderBy('id'),
    )
  }

  const codes = rows.map((row) => toCode(row, ctx.now))
  const audience = audienceAmong(codes.length)
  await recordAudit(
    ctx,
    tx,
    codes.map((code) => ({
      action: 'created',
      audience,
      codeId: code.id,
      subject: code.discount_code,
      changes: changesBetween(undefined, termsOf(code)),
    })),
  )
}

/** Creates every code, or none. Returns how many. */
export async function importCodes(ctx: AppContext, bodies: readonly unknown[], allowExpired: boolean): Promise<number> {
  const { db } = ctx
  const rows = await validRows(bodies, allowExpired ? BEFORE_ANY_DATE : ctx.today)
  const fresh = freshColumns(ctx, 'import')
  const columns = await mapYielding(rows, (terms) => newRow(terms, fresh))

  await writeManyCodes(db, async (steps) => {
    const taken = await findTakenCodes(
      db,
      steps.from,
      columns.map(({ code }) => code),
    )
    if (taken.size > 0)
      refuse(
        columns.flatMap(({ code }, index): Problem[] =>
          taken.has(code) ? [[`codes.${index}.discount_code`, serverMessage('error.duplicateCode')]] : [],
        ),
      )

    await insertCodes(db, steps, columns, {
      codesInAStep: CODES_IN_A_STEP,
      recordEach: (tx, part) => recordHistory(ctx, tx, part, rows.length),
      async finish(tx) {
        await recordAudit(ctx, tx, { action: 'imported', subject: subjectForCodes(rows.length) })
        await raiseForManyCodes(ctx, tx, { action: 'import', count: rows.length }, columns)
      },
    })
  })
  return rows.length
}
