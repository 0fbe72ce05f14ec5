import { termsOf } from '@/domain/codes/discountCode'
import type { CodeTerms } from '@/domain/codes/fields'
import { BEFORE_ANY_DATE, type SchemaContext } from '@/domain/codes/schema'
import { checkRow } from '@/domain/import/checkRow'
import { changesBetween } from '@/domain/reports/audit'
import { isRecord } from '@/domain/shared/values'
import type { Localizable } from '@/i18n/message'
import { freshColumns, newRows, toCode } from '../codes/codeRows'
import { insertCodes, takenCodes } from '../codes/codeStore'
import type { AppContext } from '../context'
import { CODE_COLUMNS } from '../db/codesTable'
import { yieldToEventLoop, advisoryLock, type Sql } from '../db/database'
import { HttpError, serverMessage } from '../HttpError'
import { audienceAmong, recordAudit, recordCreated, subjectForCodes } from '../reports/audit'
import { raiseForManyCodes } from '../webhooks/codeEvents'

const MOST_ERRORS_LISTED = 1000
const MOST_RECORDED_IN_FULL = 1000
const ROWS_AT_A_TIME = 1000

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
async function recordEach(ctx: AppContext, tx: Sql, rows: readonly CodeTerms[], afterId: number): Promise<void> {
  // Imports take turns, so these are all ours.
  const created = tx.selectFrom('codes').where('id', '>', afterId).where('source', '=', 'import').orderBy('id')
  if (rows.length > MOST_RECORDED_IN_FULL) return recordCreated(tx, created)

  const codes = (await created.select(CODE_COLUMNS).execute()).map((row) => toCode(row, ctx.now))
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
  const columns = newRows(rows, freshColumns(ctx, 'import'))

  await db.write(async (tx) => {
    await advisoryLock(db, tx, 'many codes')
    const taken = await takenCodes(
      db,
      tx,
      columns.map(({ code }) => code),
    )
    if (taken.size > 0)
      refuse(
        columns.flatMap(({ code }, index): Problem[] =>
          taken.has(code) ? [[`codes.${index}.discount_code`, serverMessage('error.duplicateCode')]] : [],
        ),
      )

    await recordEach(ctx, tx, rows, await insertCodes(db, tx, columns))
    await recordAudit(ctx, tx, { action: 'imported', subject: subjectForCodes(rows.length) })
    await raiseForManyCodes(ctx, tx, { action: 'import', count: rows.length })
  })
  return rows.length
}
