import type { DateOrder } from '../shared/readDate'
import type { Answers } from './answers'
import { isOwnHeading, matchColumns } from './columns'
import { zoneInHeading } from './instants'
import { isDateField, isNumberField, type Candidates, type SheetField } from './layout'
import { valuesIn, type Table, type TableRow } from './table'
import { periodInHeading, unitInHeading } from './units'

export interface ColumnSource {
  column: number
  /** What its heading says of its numbers or its times. */
  unit?: string
  zone?: string
  /** Other tools keep percentages in a column of their own, beside the amounts. */
  percentColumn?: number
}

/** Where a field comes from: a column, or one value for every row. */
export type FieldSource = ColumnSource | { value: string }

/** What the admin has decided about a file. */
export interface Choices extends Answers {
  /** Overrides the match by name. Null leaves a field out. */
  sources?: Record<string, FieldSource | null>
  dateOrder?: DateOrder
  allowExpired?: boolean
  /** Columns to go without, although they look like restrictions. */
  ignoredColumns?: number[]
  /** Corrected cells, by row number. */
  fixes?: Record<number, Record<string, string>>
}

/** By the field's name. */
export type Sources = Record<string, FieldSource>

export const isBareNumber = (text: string): boolean => /^[-−]?[\p{N}\s.,]*\p{N}\s*$/u.test(text)

export const columnSource = (source?: FieldSource): ColumnSource | undefined =>
  source && 'column' in source ? source : undefined

export const columnsOf = (sources: Sources): number[] =>
  Object.values(sources)
    .flatMap((source) => ('column' in source ? [source.column, source.percentColumn] : []))
    .filter((column) => column !== undefined)

/** The column that gives this row its field. None does once the admin has typed over it. */
export function columnFor(row: TableRow, field: SheetField, sources: Sources, choices: Choices): number | undefined {
  const source = columnSource(sources[field.name])
  if (!source || choices.fixes?.[row.number]?.[field.name] !== undefined) return undefined
  const { column, percentColumn } = source
  return percentColumn !== undefined && row.cells[percentColumn]?.trim() ? percentColumn : column
}

/** A name or an ID is the text shown. A number or a date is the same value, spelled so that it has one meaning. */
export function textIn(row: TableRow, column: number, field: SheetField): string {
  const detail = row.details?.[column]
  const { holds } = field
  const isValue = holds === 'number' || holds === 'date' || (detail?.isDate && holds !== 'text')
  return (isValue ? detail?.plain : undefined) ?? row.cells[column] ?? ''
}

export function cellText(row: TableRow, field: SheetField, sources: Sources, choices: Choices): string {
  const source = sources[field.name]
  const column = columnFor(row, field, sources, choices)
  if (column === undefined || !source || 'value' in source)
    return choices.fixes?.[row.number]?.[field.name] ?? (source && 'value' in source ? source.value : '')
  const text = textIn(row, column, field)
  const unit = column === source.percentColumn ? '%' : source.unit
  if (unit && isBareNumber(text)) return `${text} ${unit}`
  return source.zone && /(:\d\d(\.\d+)?|\d ?[ap]\.?m\.?)\s*$/i.test(text) && !/:\d\d.*[+-]/.test(text)
    ? `${text} ${source.zone}`
    : text
}

function candidatesIn(table: Table, isOffered: (column: number) => boolean): Candidates {
  const { layout, headings } = table
  const offered = headings.map((heading, column) => (isOffered(column) ? heading : ''))
  const candidates = matchColumns(layout, offered)
  layout.correct?.(candidates, (column) => ({ heading: headings[column] ?? '', values: valuesIn(table, column) }))
  return candidates
}

/** An amount column and a percentage column, if no row fills both. */
function pairOfValues({ headings, rows }: Table, columns: number[]): ColumnSource | undefined {
  const isPercent = (column: number): boolean => unitInHeading(headings[column] ?? '') === '%'
  const [percentColumn, column] = [columns.find(isPercent), columns.find((other) => !isPercent(other))]
  if (columns.length !== 2 || percentColumn === undefined || column === undefined) return undefined
  return rows.some(({ cells }) => cells[column]?.trim() && cells[percentColumn]?.trim())
    ? undefined
    : { column, percentColumn }
}

export interface ChosenSources {
  sources: Sources
  contested: string[]
  /** Named for a field that the admin took from elsewhere, or has yet to choose for. */
  passedOver: number[]
}

export function chooseSources(table: Table, choices: Choices, fields: readonly SheetField[]): ChosenSources {
  const skipped = [...(choices.ignoredColumns ?? []), ...(choices.hiddenColumns === 'skip' ? table.hiddenColumns : [])]
  const picked = columnsOf(
    Object.fromEntries(Object.entries(choices.sources ?? {}).filter(([, source]) => source)) as Sources,
  )
  const matches = candidatesIn(table, (column) => !skipped.includes(column))
  const chosen: ChosenSources = { sources: {}, contested: [], passedOver: skipped }
  for (const field of fields) {
    // A column that the admin gave to one field goes to a second only under that field's own name, or as its name.
    const isShared = ['name', 'discount_code', 'discount_value'].includes(field.name)
    const columns = (matches[field.name] ?? []).filter(
      (column) => isShared || !picked.includes(column) || isOwnHeading(table.layout, table.headings[column]),
    )
    const [column, rival] = columns
    const pair = field.name === 'discount_value' ? pairOfValues(table, columns) : undefined
    const matched = pair ?? (column !== undefined && rival === undefined ? { column } : undefined)
    const choice = choices.sources?.[field.name]
    // Choosing the column of amounts keeps the column of percentages beside it.
    const isPairChosen = pair !== undefined && columnSource(choice ?? undefined)?.column === pair.column
    const source = choice === undefined || isPairChosen ? matched : choice
    if (source) chosen.sources[field.name] = withHeading(source, field, table)
    else if (choice === undefined && rival !== undefined) chosen.contested.push(field.name)
    if (choice !== undefined || !matched) chosen.passedOver.push(...columns)
  }
  return chosen
}

function withHeading(source: FieldSource, field: SheetField, { headings }: Table): FieldSource {
  if ('value' in source) return source
  const heading = headings[source.column] ?? ''
  if (field.name === 'duration_value') return { ...source, unit: periodInHeading(heading) }
  if (isNumberField(field)) return { ...source, unit: unitInHeading(heading) }
  return isDateField(field) ? { ...source, zone: zoneInHeading(heading) } : source
}
