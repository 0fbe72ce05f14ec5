import { fieldsOf, type Profile, type TermField } from '../discountCode'
import type { DateOrder } from '../readDate'
import { matchColumns, unitInHeading } from './columns'
import { NUMBER_FIELDS } from './readCell'
import type { Table, TableRow } from './table'

/** Where a field comes from: a column, or one value for every row. */
export type FieldSource = { column: number; unit?: string } | { value: string }

/** What the admin has decided about a file. */
export interface Choices {
  /** Overrides the match by name. Null leaves a field out. */
  sources?: Partial<Record<TermField, FieldSource | null>>
  dateOrder?: DateOrder
  allowExpired?: boolean
  /** Corrected cells, by row number. */
  fixes?: Record<number, Partial<Record<TermField, string>>>
}

export type Sources = Partial<Record<TermField, FieldSource>>

export function cellText(row: TableRow, field: TermField, sources: Sources, choices: Choices): string {
  const source = sources[field]
  const fixed = choices.fixes?.[row.number]?.[field]
  if (fixed !== undefined || !source) return fixed ?? ''
  if ('value' in source) return source.value
  const text = row.cells[source.column] ?? ''
  return source.unit && /^[\p{N}\s.,]*\p{N}\s*$/u.test(text) ? `${text} ${source.unit}` : text
}

export function chooseSources(
  table: Table,
  choices: Choices,
  profile: Profile,
): { sources: Sources; contested: TermField[] } {
  const matches = matchColumns(table.headings)
  const sources: Sources = {}
  const contested: TermField[] = []
  for (const field of fieldsOf(profile)) {
    const [column, rival] = matches[field] ?? []
    const chosen = choices.sources?.[field]
    if (chosen) sources[field] = chosen
    else if (chosen === undefined && rival !== undefined) contested.push(field)
    else if (chosen === undefined && column !== undefined) sources[field] = { column }
  }
  for (const field of NUMBER_FIELDS) {
    const source = sources[field]
    if (source && 'column' in source)
      sources[field] = { ...source, unit: unitInHeading(table.headings[source.column] ?? '') }
  }
  return { sources, contested }
}
