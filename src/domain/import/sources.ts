import { fieldsOf, type Profile, type TermField } from '../codes/fields'
import type { DateOrder } from '../shared/readDate'
import type { Answers } from './answers'
import { isAmountTypeName } from './choiceWords'
import { isOwnHeading, matchColumns } from './columns'
import { DATE_FIELDS, NUMBER_FIELDS, TRAITS } from './fieldKinds'
import { zoneInHeading } from './instants'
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
  sources?: Partial<Record<TermField, FieldSource | null>>
  dateOrder?: DateOrder
  allowExpired?: boolean
  /** Columns to go without, although they look like restrictions. */
  ignoredColumns?: number[]
  /** Corrected cells, by row number. */
  fixes?: Record<number, Partial<Record<TermField, string>>>
}

export type Sources = Partial<Record<TermField, FieldSource>>

export const isBareNumber = (text: string): boolean => /^[-−]?[\p{N}\s.,]*\p{N}\s*$/u.test(text)

export const columnSource = (source?: FieldSource): ColumnSource | undefined =>
  source && 'column' in source ? source : undefined

export const columnsOf = (sources: Sources): number[] =>
  Object.values(sources)
    .flatMap((source) => ('column' in source ? [source.column, source.percentColumn] : []))
    .filter((column) => column !== undefined)

/** The column that gives this row its field. None does once the admin has typed over it. */
export function columnFor(row: TableRow, field: TermField, sources: Sources, choices: Choices): number | undefined {
  const source = columnSource(sources[field])
  if (!source || choices.fixes?.[row.number]?.[field] !== undefined) return undefined
  const { column, percentColumn } = source
  return percentColumn !== undefined && row.cells[percentColumn]?.trim() ? percentColumn : column
}

/** A name or an ID is the text shown. A number or a date is the same value, spelled so that it has one meaning. */
export function textIn(row: TableRow, column: number, field: TermField): string {
  const detail = row.details?.[column]
  const { holds } = TRAITS[field]
  const isValue = holds === 'number' || holds === 'date' || (detail?.isDate && holds !== 'text')
  return (isValue ? detail?.plain : undefined) ?? row.cells[column] ?? ''
}

export function cellText(row: TableRow, field: TermField, sources: Sources, choices: Choices): string {
  const source = sources[field]
  const column = columnFor(row, field, sources, choices)
  if (column === undefined || !source || 'value' in source)
    return choices.fixes?.[row.number]?.[field] ?? (source && 'value' in source ? source.value : '')
  const text = textIn(row, column, field)
  const unit = column === source.percentColumn ? '%' : source.unit
  if (unit && isBareNumber(text)) return `${text} ${unit}`
  return source.zone && /(:\d\d(\.\d+)?|\d ?[ap]\.?m\.?)\s*$/i.test(text) && !/:\d\d.*[+-]/.test(text)
    ? `${text} ${source.zone}`
    : text
}

/** The columns named for each field, put right where the cells show that a heading means something else. */
function candidatesIn(table: Table, isOffered: (column: number) => boolean): Partial<Record<TermField, number[]>> {
  const matches = matchColumns(table.headings.map((heading, column) => (isOffered(column) ? heading : '')))
  const [typeColumn] = matches.discount_type ?? []
  const types = typeColumn === undefined ? [] : valuesIn(table, typeColumn)
  // In most other tools, "discount type" is percentage or fixed.
  if (types.length > 0 && types.every(isAmountTypeName) && !matches.discount_amount_type?.length)
    matches.discount_amount_type = matches.discount_type?.splice(0, 1)
  // And a "duration" can be once, repeating or forever.
  matches.duration_value = matches.duration_value?.filter(
    (column) => isOwnHeading(table.headings[column]) || valuesIn(table, column).some((text) => /\p{N}/u.test(text)),
  )
  return matches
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
  contested: TermField[]
  /** Named for a field that the admin took from elsewhere, or has yet to choose for. */
  passedOver: number[]
}

export function chooseSources(table: Table, choices: Choices, profile: Profile): ChosenSources {
  const skipped = [...(choices.ignoredColumns ?? []), ...(choices.hiddenColumns === 'skip' ? table.hiddenColumns : [])]
  const picked = columnsOf(Object.fromEntries(Object.entries(choices.sources ?? {}).filter(([, source]) => source)))
  const matches = candidatesIn(table, (column) => !skipped.includes(column))
  const chosen: ChosenSources = { sources: {}, contested: [], passedOver: skipped }
  for (const field of fieldsOf(profile)) {
    // A column that the admin gave to one field goes to a second only under that field's own name, or as its name.
    const isShared = ['name', 'discount_code', 'discount_value'].includes(field)
    const columns = (matches[field] ?? []).filter(
      (column) => isShared || !picked.includes(column) || isOwnHeading(table.headings[column]),
    )
    const [column, rival] = columns
    const pair = field === 'discount_value' ? pairOfValues(table, columns) : undefined
    const matched = pair ?? (column !== undefined && rival === undefined ? { column } : undefined)
    const choice = choices.sources?.[field]
    // Choosing the column of amounts keeps the column of percentages beside it.
    const isPairChosen = pair !== undefined && columnSource(choice ?? undefined)?.column === pair.column
    const source = choice === undefined || isPairChosen ? matched : choice
    if (source) chosen.sources[field] = withHeading(source, field, table)
    else if (choice === undefined && rival !== undefined) chosen.contested.push(field)
    if (choice !== undefined || !matched) chosen.passedOver.push(...columns)
  }
  return chosen
}

function withHeading(source: FieldSource, field: TermField, { headings }: Table): FieldSource {
  if ('value' in source) return source
  const heading = headings[source.column] ?? ''
  if (field === 'duration_value') return { ...source, unit: periodInHeading(heading) }
  if (NUMBER_FIELDS.includes(field)) return { ...source, unit: unitInHeading(heading) }
  return DATE_FIELDS.includes(field) ? { ...source, zone: zoneInHeading(heading) } : source
}
