import { once } from 'node:events'
import { createReadStream, statSync } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { setFlagsFromString } from 'node:v8'
import { TERM_FIELDS, isTermField, type TermField } from '@/domain/codes/fields'
import { answersTo, type Answers } from '@/domain/import/answers'
import { dateOrderQuestion } from '@/domain/import/conventions'
import {
  bodyOf,
  interpret,
  isBad,
  markTaken,
  withoutSkippedRows,
  type ImportedRow,
  type Interpretation,
} from '@/domain/import/interpret'
import { restrictionWarning } from '@/domain/import/otherColumns'
import { SheetQuestion, readTable } from '@/domain/import/readTable'
import { cellText, type Choices, type Sources } from '@/domain/import/sources'
import { MAX_FILE_BYTES, assertFileSize, headingOf, type Table, type TableRow } from '@/domain/import/table'
import { dateIn } from '@/domain/shared/calendar'
import type { DateOrder } from '@/domain/shared/readDate'
import { toEnglish } from '@/i18n/format'
import { isMessage } from '@/i18n/message'
import { findTakenCodes } from '../codeStore/findCodes'
import { importCodes } from '../import/importCodes'
import { withDatabase, type CommonOptions } from './options'

export interface ImportOptions extends CommonOptions, Answers {
  dryRun?: boolean
  allowExpired?: boolean
  dateOrder?: DateOrder
  sheet?: string
  column: string[]
  set: string[]
  ignoreColumn: string[]
}

const MOST_ROWS_LISTED = 100
const ROWS_PRINTED_AT_A_TIME = 500

const counted = (count: number, noun: string): string => `${toEnglish(count)} ${noun}${count === 1 ? '' : 's'}`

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

function columnNamed(heading: string, { headings, rows }: Table): number {
  const index = /^#\d+$/.test(heading) ? Number(heading.slice(1)) - 1 : headings.indexOf(heading)
  if (headings[index] === undefined && !rows.some(({ cells }) => cells[index]))
    throw new Error(`There is no column “${heading}”. The file has: ${headings.join(', ')}.`)
  return index
}

function sourcesFrom({ column, set }: ImportOptions, table: Table): Choices['sources'] {
  const sources: Choices['sources'] = {}
  for (const [field, heading] of column.map(splitPair)) sources[field] = { column: columnNamed(heading, table) }
  for (const [field, value] of set.map(splitPair)) sources[field] = { value }
  return sources
}

function assertNoQuestions({ questions, asked, restrictingColumns }: Interpretation, table: Table): void {
  const { missing, contested, ambiguousDate } = questions
  const { headings } = table
  const lines = [
    missing.length > 0 &&
      `No column is named ${missing.join(', ')}. The header is: ${headings.join(', ')}. Use --column FIELD=HEADING or --set FIELD=VALUE.`,
    ...contested.map(
      (field) => `Several columns are named ${field}. Choose one by its number, as in --column ${field}=#2.`,
    ),
    ambiguousDate && `${toEnglish(dateOrderQuestion(ambiguousDate))} Use --date-order dmy or --date-order mdy.`,
    ...asked.map(({ topic, text, answer }) => {
      const flag = `--${topic.replace(/[A-Z]/g, '-$&').toLowerCase()}`
      const [one, other] = answersTo(topic)
      return !answer && `${toEnglish(text)} Use ${flag} ${one} or ${flag} ${other}.`
    }),
    ...restrictingColumns.map((column) => {
      const heading = headingOf(table, column)
      const name = JSON.stringify(headings.indexOf(heading) === column ? heading : `#${column + 1}`)
      return `${toEnglish(restrictionWarning(headings, column))} Use --column FIELD=${name} or --ignore-column ${name}.`
    }),
  ].filter(Boolean)
  if (lines.length > 0) throw new Error(lines.join('\n'))
}

function assertNoBadRows(rows: readonly ImportedRow[], typedIn: (index: number, field: TermField) => string): void {
  const bad = rows.flatMap((row, index) => (isBad(row) ? { ...row, index } : []))
  if (bad.length === 0) return
  const lines = bad.slice(0, MOST_ROWS_LISTED).flatMap(({ number, damage, problems, index }) => {
    if (damage) return `row ${number}: ${toEnglish(damage)}`
    return Object.entries(problems).map(([field, problem]) => {
      const hint =
        isMessage(problem) && problem.key === 'rule.pastExpiration' ? ' Use --allow-expired to import it anyway.' : ''
      return `row ${number}, ${field} ${JSON.stringify(typedIn(index, field as TermField).slice(0, 60))}: ${toEnglish(problem)}${hint}`
    })
  })
  if (bad.length > MOST_ROWS_LISTED) lines.push(`and ${counted(bad.length - MOST_ROWS_LISTED, 'more row')}`)
  throw new Error([`Nothing was imported. Problems in ${counted(bad.length, 'row')}:`, ...lines].join('\n'))
}

/** One JSON array, written in pieces so that it is never all in memory. */
async function printBodies(rows: readonly ImportedRow[], sources: Sources): Promise<void> {
  for (let start = 0; start < rows.length; start += ROWS_PRINTED_AT_A_TIME) {
    const bodies = rows.slice(start, start + ROWS_PRINTED_AT_A_TIME).map((row) => bodyOf(row, sources))
    const items = JSON.stringify(bodies, undefined, 2).slice('['.length, -'\n]'.length)
    if (!process.stdout.write((start === 0 ? '[' : ',') + items)) await once(process.stdout, 'drain')
  }
  console.log('\n]')
}

export async function importFile(file: string, options: ImportOptions): Promise<void> {
  // Checking rows leaves much garbage, and by default V8 lets the heap grow to four times what is in use.
  setFlagsFromString('--heap-growing-percent=50')
  const { timeZone, allowExpired = false } = options
  const whole = await openTable(file, options.sheet)
  const choices: Choices = {
    ...options,
    sources: sourcesFrom(options, whole),
    ignoredColumns: options.ignoreColumn.map((heading) => columnNamed(heading, whole)),
  }
  const interpretation = interpret(whole, choices, { today: dateIn(timeZone, new Date()), profile: 'full', timeZone })
  const { rows, sources, unusedColumns, notes } = interpretation
  const table = withoutSkippedRows(whole, choices)

  const typedIn = (index: number, field: TermField): string =>
    cellText(table.rows[index] as TableRow, field, sources, {})

  for (const note of table.notes) console.error(toEnglish(note))
  assertNoQuestions(interpretation, table)
  if (rows.length === 0) throw new Error('Every row is hidden or struck through, so there is nothing to import.')
  if (unusedColumns.length > 0 && !table.isExport)
    console.error(`Columns left out: ${unusedColumns.map((column) => headingOf(table, column)).join(', ')}.`)
  for (const note of notes) console.error(toEnglish(note))
  assertNoBadRows(rows, typedIn)

  if (options.dryRun)
    return printBodies(rows, sources).catch((error: NodeJS.ErrnoException) => {
      // The reader has seen enough, as `head` does.
      if (error.code !== 'EPIPE') throw error
    })
  const bodies = rows.map((row) => bodyOf(row, sources))
  await withDatabase(options, async (ctx) => {
    const taken = await findTakenCodes(
      ctx.db,
      ctx.db.reader,
      bodies.map((body) => body.discount_code),
    )
    markTaken(rows, (code) => taken.has(code))
    assertNoBadRows(rows, typedIn)
    console.log(`Imported ${counted(await importCodes(ctx, bodies, allowExpired), 'code')}.`)
  })
}
