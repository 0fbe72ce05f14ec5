import { changesBetween } from '@/domain/audit'
import type { CodeTerms } from '@/domain/discountCode'
import { countOf } from '@/domain/format'
import { MESSAGES } from '@/domain/messages'
import { BEFORE_ANY_DATE, checkTerms } from '@/domain/schema'
import { isRecord } from '@/domain/values'
import { audienceAmong, record } from '../audit'
import type { Call } from '../call'
import { freshColumns, termColumns } from '../codes/codeRows'
import { idsOfCodes, insertCodes, takenCodes } from '../codes/codeStore'
import { breathe, chunksOf, takeTurn } from '../db/database'
import { HttpError, type FieldErrors } from '../HttpError'

const MOST_ERRORS_LISTED = 1000
const ROWS_AT_A_TIME = 1000

type Problem = [path: string, message: string]

function refuse(problems: Problem[]): never {
  const errors: FieldErrors = Object.fromEntries(
    problems.slice(0, MOST_ERRORS_LISTED).map(([path, message]) => [path, [message]]),
  )
  throw new HttpError(
    400,
    'invalid',
    `Nothing was imported. ${countOf(problems.length, 'problem')}; the first is ${problems[0]?.join(': ')}`,
    errors,
  )
}

async function validRows(bodies: readonly unknown[], today: string): Promise<CodeTerms[]> {
  const rows: CodeTerms[] = []
  const problems: Problem[] = []
  const places = new Map<string | undefined, number>()
  for (const [index, body] of bodies.entries()) {
    const checked = checkTerms(isRecord(body) ? body : {}, { today, profile: 'full' })
    for (const [field, message] of Object.entries(checked.problems)) problems.push([`codes.${index}.${field}`, message])
    const code = checked.terms.discount_code
    if (code && places.has(code))
      problems.push([`codes.${index}.discount_code`, `codes.${places.get(code)} has this code too.`])
    else places.set(code, index)
    rows.push(checked.terms as CodeTerms)
    if (index % ROWS_AT_A_TIME === 0) await breathe()
  }
  return problems.length > 0 ? refuse(problems) : rows
}

/** Creates every code, or none. Returns how many. */
export async function importCodes(call: Call, bodies: readonly unknown[], allowExpired: boolean): Promise<number> {
  const { db } = call
  const rows = await validRows(bodies, allowExpired ? BEFORE_ANY_DATE : call.today)
  const fresh = freshColumns(call, 'import')
  const columns = rows.map((terms) => ({ ...termColumns(terms), ...fresh }))

  await db.write(async (tx) => {
    await takeTurn(db, tx, 'many codes')
    const taken = await takenCodes(
      db,
      tx,
      columns.map(({ code }) => code),
    )
    if (taken.size > 0)
      refuse(
        columns.flatMap(({ code }, index): Problem[] =>
          taken.has(code) ? [[`codes.${index}.discount_code`, MESSAGES.duplicateCode]] : [],
        ),
      )

    await insertCodes(db, tx, columns)
    const audience = audienceAmong(rows.length)
    for (const chunk of chunksOf(rows, ROWS_AT_A_TIME)) {
      const ids = await idsOfCodes(
        db,
        tx,
        chunk.map((terms) => terms.discount_code),
      )
      await record(
        call,
        tx,
        chunk.map((terms) => ({
          action: 'created',
          audience,
          codeId: ids.get(terms.discount_code),
          subject: terms.discount_code,
          changes: changesBetween(undefined, terms),
        })),
      )
    }
    await record(call, tx, { action: 'imported', subject: countOf(rows.length, 'code') })
  })
  return rows.length
}
