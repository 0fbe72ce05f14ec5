// What the commands that read a spreadsheet share. Where the panel would ask, they stop and name an option.
import { once } from 'node:events'
import { createReadStream, statSync } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { setFlagsFromString } from 'node:v8'
import { answersTo, type Answers } from '@/domain/import/answers'
import { dateOrderQuestion } from '@/domain/import/conventions'
import type { Findings } from '@/domain/import/findings'
import type { Layout } from '@/domain/import/layout'
import { restrictionWarning } from '@/domain/import/otherColumns'
import { SheetQuestion, readTable } from '@/domain/import/readTable'
import { isBad, withoutSkippedRows, type SheetRow } from '@/domain/import/sheet'
import { cellText, type Choices } from '@/domain/import/sources'
import { MAX_FILE_BYTES, assertFileSize, headingOf, type Table } from '@/domain/import/table'
import type { DateOrder } from '@/domain/shared/readDate'
import { toEnglish } from '@/i18n/format'
import { isMessage } from '@/i18n/message'
import type { CommonOptions } from './options'

export interface SheetOptions extends CommonOptions, Answers {
  dryRun?: boolean
  dateOrder?: DateOrder
  sheet?: string
  column: string[]
  set: string[]
  ignoreColumn: string[]
}

export interface SheetFile {
  whole: Table
  choices: Choices
}

const MOST_ROWS_LISTED = 100
const ROWS_PRINTED_AT_A_TIME = 500

export const counted = (count: number, noun: string): string => `${toEnglish(count)} ${noun}${count === 1 ? '' : 's'}`

async function openTable(file: string, layout: Layout, sheet?: string): Promise<Table> {
  const stats = statSync(file, { throwIfNoEntry: false })
  if (!stats || stats.isDirectory()) throw new Error(`There is no file at ${file}.`)
  assertFileSize(stats.size)
  try {
    // A pipe has no size to check beforehand, so reading stops one byte past the limit.
    return readTable(await buffer(createReadStream(file, { end: MAX_FILE_BYTES })), sheet, layout)
  } catch (error) {
    throw error instanceof SheetQuestion ? new Error(`${error.message} Name it with --sheet.`) : error
  }
}

function splitPair(pair: string, { layout }: Table): [field: string, value: string] {
  const [, field = '', value = ''] = /^([^=]*)=(.*)$/s.exec(pair) ?? []
  const names = layout.fields.map(({ name }) => name)
  if (!names.includes(field)) throw new Error(`In “${pair}”, put one of these before the = sign: ${names.join(', ')}.`)
  return [field, value]
}

function columnNamed(heading: string, { headings, rows }: Table): number {
  const index = /^#\d+$/.test(heading) ? Number(heading.slice(1)) - 1 : headings.indexOf(heading)
  if (headings[index] === undefined && !rows.some(({ cells }) => cells[index]))
    throw new Error(`There is no column “${heading}”. The file has: ${headings.join(', ')}.`)
  return index
}

function sourcesFrom({ column, set }: SheetOptions, table: Table): Choices['sources'] {
  const sources: Choices['sources'] = {}
  for (const [field, heading] of column.map((pair) => splitPair(pair, table)))
    sources[field] = { column: columnNamed(heading, table) }
  for (const [field, value] of set.map((pair) => splitPair(pair, table))) sources[field] = { value }
  return sources
}

export async function openSheetFile(file: string, options: SheetOptions, layout: Layout): Promise<SheetFile> {
  // Checking rows leaves much garbage, and by default V8 lets the heap grow to four times what is in use.
  setFlagsFromString('--heap-growing-percent=50')
  const whole = await openTable(file, layout, options.sheet)
  const ignoredColumns = options.ignoreColumn.map((heading) => columnNamed(heading, whole))
  return { whole, choices: { ...options, sources: sourcesFrom(options, whole), ignoredColumns } }
}

function openQuestions({ questions, asked, restrictingColumns }: Findings, table: Table): string[] {
  const { missing, contested, ambiguousDate } = questions
  const { headings, layout } = table
  return [
    missing.length > 0 &&
      `No column is named ${missing.join(', ')}. The header is: ${headings.join(', ')}. Use --column FIELD=HEADING or --set FIELD=VALUE.`,
    ...contested.map(
      (field) => `Several columns are named ${field}. Choose one by its number, as in --column ${field}=#2.`,
    ),
    ambiguousDate && `${toEnglish(dateOrderQuestion(ambiguousDate))} Use --date-order dmy or --date-order mdy.`,
    ...asked.map(({ topic, text, answer }) => {
      const flag = `--${topic.replace(/[A-Z]/g, '-$&').toLowerCase()}`
      const [one, other] = answersTo(layout.answers[topic])
      return !answer && `${toEnglish(text)} Use ${flag} ${one} or ${flag} ${other}.`
    }),
    ...restrictingColumns.map((column) => {
      const heading = headingOf(table, column)
      const name = JSON.stringify(headings.indexOf(heading) === column ? heading : `#${column + 1}`)
      return `${toEnglish(restrictionWarning(layout, headings, column))} Use --column FIELD=${name} or --ignore-column ${name}.`
    }),
  ].filter((line): line is string => Boolean(line))
}

function problemLines(rows: readonly SheetRow[], table: Table, { sources }: Findings): string[] {
  const bad = rows.flatMap((row, index) => (isBad(row) ? { ...row, source: table.rows[index] } : []))
  if (bad.length === 0) return []
  const lines = bad.slice(0, MOST_ROWS_LISTED).flatMap(({ number, damage, problems, source }) => {
    if (damage) return `row ${number}: ${toEnglish(damage)}`
    return table.layout.fields.flatMap((field) => {
      const problem = problems[field.name]
      if (!problem || !source) return []
      const typed = JSON.stringify(cellText(source, field, sources, {}).slice(0, 60))
      const hint =
        isMessage(problem) && problem.key === 'rule.pastExpiration' ? ' Use --allow-expired to import it anyway.' : ''
      return `row ${number}, ${field.name} ${typed}: ${toEnglish(problem)}${hint}`
    })
  })
  if (bad.length > MOST_ROWS_LISTED) lines.push(`and ${counted(bad.length - MOST_ROWS_LISTED, 'more row')}`)
  return [`Nothing was imported. Problems in ${counted(bad.length, 'row')}:`, ...lines]
}

/** Prints what was assumed, and throws if a question is open or a row is bad. `details` follow the questions. */
export function assertReady(
  { whole, choices }: SheetFile,
  findings: Findings & { rows: readonly SheetRow[] },
  details: readonly string[] = [],
): void {
  const table = withoutSkippedRows(whole, choices)
  const { rows, unusedColumns, notes } = findings
  for (const note of table.notes) console.error(toEnglish(note))
  const questions = openQuestions(findings, table)
  if (questions.length > 0) throw new Error([...questions, ...details].join('\n'))
  if (rows.length === 0) throw new Error('Every row is hidden or struck through, so there is nothing to import.')
  if (unusedColumns.length > 0 && !table.isExport)
    console.error(`Columns left out: ${unusedColumns.map((column) => headingOf(table, column)).join(', ')}.`)
  for (const note of notes) console.error(toEnglish(note))
  const problems = problemLines(rows, table, findings)
  if (problems.length > 0) throw new Error(problems.join('\n'))
}

/** One JSON array, written in pieces so that it is never all in memory. */
export async function printJsonList<Row>(rows: readonly Row[], toItem: (row: Row) => unknown): Promise<void> {
  try {
    for (let start = 0; start < rows.length; start += ROWS_PRINTED_AT_A_TIME) {
      const some = rows.slice(start, start + ROWS_PRINTED_AT_A_TIME).map(toItem)
      const items = JSON.stringify(some, undefined, 2).slice('['.length, -'\n]'.length)
      if (!process.stdout.write((start === 0 ? '[' : ',') + items)) await once(process.stdout, 'drain')
    }
    console.log(rows.length > 0 ? '\n]' : '[]')
  } catch (error) {
    // The reader has seen enough, as `head` does.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error
  }
}
