import { createReadStream, statSync } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { dateIn } from '@/domain/calendar'
import { TERM_FIELDS, isTermField, type CodeTerms, type TermField } from '@/domain/discountCode'
import { countOf } from '@/domain/format'
import { bodyOf, interpret, isBad, markTaken, type ImportedRow, type Interpretation } from '@/domain/import/interpret'
import { cellText, type Choices } from '@/domain/import/sources'
import { SheetQuestion, readTable } from '@/domain/import/readTable'
import { MAX_FILE_BYTES, assertFileSize, type Table, type TableRow } from '@/domain/import/table'
import { MESSAGES } from '@/domain/messages'
import type { DateOrder } from '@/domain/readDate'
import { importCodes } from '../campaigns/importCodes'
import { takenCodes } from '../codes/codeStore'
import { withDatabase, type CommonOptions } from './options'

export interface ImportOptions extends CommonOptions {
  dryRun?: boolean
  allowExpired?: boolean
  dateOrder?: DateOrder
  sheet?: string
  column: string[]
  set: string[]
}

const MOST_ROWS_LISTED = 100

async function openTable(file: string, sheet?: string): Promise<Table> {
  const stats = statSync(file, { throwIfNoEntry: false })
  if (!stats || stats.isDirectory()) throw new Error(`There is no file at ${file}.`)
  assertFileSize(stats.size)
  try {
    // A pipe has no size to check beforehand, so reading stops one byte past the limit.
    return readTable(await buffer(createReadStream(file, { end: MAX_FILE_BYTES })), sheet)
  } catch (error) {
    throw error instanceof SheetQuestion ? new Error(`${error.message} Name it with --sheet.`) : error
  }
}

function splitPair(pair: string): [TermField, string] {
  const [, field = '', value = ''] = /^([^=]*)=(.*)$/s.exec(pair) ?? []
  if (!isTermField(field))
    throw new Error(`In “${pair}”, put one of these before the = sign: ${TERM_FIELDS.join(', ')}.`)
  return [field, value]
}

function sourcesFrom({ column, set }: ImportOptions, { headings }: Table): Choices['sources'] {
  const sources: Choices['sources'] = {}
  for (const [field, heading] of column.map(splitPair)) {
    const index = /^#\d+$/.test(heading) ? Number(heading.slice(1)) - 1 : headings.indexOf(heading)
    if (headings[index] === undefined)
      throw new Error(`There is no column “${heading}”. The file has: ${headings.join(', ')}.`)
    sources[field] = { column: index }
  }
  for (const [field, value] of set.map(splitPair)) sources[field] = { value }
  return sources
}

function assertNoQuestions(
  { missing, contested, ambiguousDate }: Interpretation['questions'],
  { headings }: Table,
): void {
  const lines = [
    missing.length > 0 &&
      `No column is named ${missing.join(', ')}. The header is: ${headings.join(', ')}. Use --column FIELD=HEADING or --set FIELD=VALUE.`,
    ...contested.map(
      (field) => `Several columns are named ${field}. Choose one by its number, as in --column ${field}=#2.`,
    ),
    ambiguousDate &&
      `In the date ${ambiguousDate}, day and month could be either way round. Use --date-order dmy or --date-order mdy.`,
  ].filter(Boolean)
  if (lines.length > 0) throw new Error(lines.join('\n'))
}

function assertNoBadRows(rows: readonly ImportedRow[], typedIn: (index: number, field: TermField) => string): void {
  const bad = rows.flatMap((row, index) => (isBad(row) ? { ...row, index } : []))
  if (bad.length === 0) return
  const lines = bad.slice(0, MOST_ROWS_LISTED).flatMap(({ number, damage, problems, index }) => {
    if (damage) return `row ${number}: ${damage}`
    return Object.entries(problems).map(([field, problem]) => {
      const hint = problem === MESSAGES.pastExpiration ? ' Use --allow-expired to import it anyway.' : ''
      return `row ${number}, ${field} ${JSON.stringify(typedIn(index, field as TermField).slice(0, 60))}: ${problem}${hint}`
    })
  })
  if (bad.length > MOST_ROWS_LISTED) lines.push(`and ${countOf(bad.length - MOST_ROWS_LISTED, 'more row')}`)
  throw new Error([`Nothing was imported. Problems in ${countOf(bad.length, 'row')}:`, ...lines].join('\n'))
}

export async function importFile(file: string, options: ImportOptions): Promise<void> {
  const { dateOrder, allowExpired = false } = options
  const table = await openTable(file, options.sheet)
  const context = { today: dateIn(options.timeZone, new Date()), profile: 'full' } as const
  const { rows, sources, questions, unusedColumns } = interpret(
    table,
    { sources: sourcesFrom(options, table), dateOrder, allowExpired },
    context,
  )

  const typedIn = (index: number, field: TermField): string =>
    cellText(table.rows[index] as TableRow, field, sources, {})

  for (const note of table.notes) console.error(note)
  assertNoQuestions(questions, table)
  if (unusedColumns.length > 0 && !table.isExport)
    console.error(
      `Columns left out: ${unusedColumns.map((column) => table.headings[column] || `#${column + 1}`).join(', ')}.`,
    )
  assertNoBadRows(rows, typedIn)

  const bodies: CodeTerms[] = rows.map((row) => bodyOf(row, sources))
  if (options.dryRun) return console.log(JSON.stringify(bodies, undefined, 2))
  await withDatabase(options, async (call) => {
    const taken = await takenCodes(
      call.db,
      call.db.reader,
      bodies.map((body) => body.discount_code),
    )
    markTaken(rows, (code) => taken.has(code))
    assertNoBadRows(rows, typedIn)
    console.log(`Imported ${countOf(await importCodes(call, bodies, allowExpired), 'code')}.`)
  })
}
