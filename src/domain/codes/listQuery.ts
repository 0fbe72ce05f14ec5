import { tidyTypedText } from '../shared/typedText'
import { SOURCES, type DiscountCode, type Source } from './discountCode'
import { LIMITS } from './fields'
import { STATE_FILTERS, stateOf, type StateFilter } from './state'

export const PAGE_SIZE = 25
const SORT_FIELDS = ['created_at', 'name', 'discount_code', 'usage_count', 'expiration_date'] as const

export type SortField = (typeof SORT_FIELDS)[number]
/** A leading minus sorts downwards. */
export type Sort = SortField | `-${SortField}`

export const SORTS = SORT_FIELDS.flatMap((field): Sort[] => [field, `-${field}`]) as [Sort, ...Sort[]]

export interface CodeFilter {
  q: string
  type: string
  state: StateFilter | ''
  // The full profile only.
  source: Source | ''
  batch_id: string
}

export interface ListQuery extends CodeFilter {
  sort: Sort
  page: number
}

export const NO_FILTER: CodeFilter = { q: '', type: '', state: '', source: '', batch_id: '' }
export const DEFAULT_QUERY: ListQuery = { ...NO_FILTER, sort: '-created_at', page: 1 }

export const filterOf = ({ sort, page, ...filter }: ListQuery): CodeFilter => filter

export const filterOfBatch = (id: number): CodeFilter => ({ ...NO_FILTER, batch_id: String(id) })

export const isFiltered = (filter: CodeFilter): boolean =>
  (Object.keys(NO_FILTER) as (keyof CodeFilter)[]).some((key) => filter[key].trim() !== '')

export const splitSort = (sort: Sort): { field: SortField; descending: boolean } => ({
  field: sort.replace('-', '') as SortField,
  descending: sort.startsWith('-'),
})

/** Reads a URL's query. Whatever makes no sense falls back to its default. */
export function parseListQuery(params: Record<string, unknown>): ListQuery {
  const text = (key: string): string => String([params[key]].flat()[0] ?? '')
  return {
    q: text('q').slice(0, LIMITS.nameLength),
    type: text('type'),
    state: STATE_FILTERS.find((state) => state === text('state')) ?? '',
    source: SOURCES.find((source) => source === text('source')) ?? '',
    batch_id: /^[1-9]\d{0,14}$/.test(text('batch_id')) ? text('batch_id') : '',
    sort: SORTS.find((sort) => sort === text('sort')) ?? DEFAULT_QUERY.sort,
    page: /^[1-9]\d{0,6}$/.test(text('page')) ? Number(text('page')) : 1,
  }
}

/** The query as URL parameters, without those at their default. */
export function listQueryParams(query: Partial<ListQuery>): Record<string, string> {
  const chosen = Object.entries(query).filter(([key, value]) => value !== DEFAULT_QUERY[key as keyof ListQuery])
  return Object.fromEntries(chosen.map(([key, value]) => [key, String(value)]))
}

/** The form in which text is searched and sorted. Bengali has letters that can be typed in two ways. */
export const foldText = (text: string): string => text.normalize('NFC').toLowerCase()

export const soughtText = (q: string): string => foldText(q.trim())

const isAscii = (text: string): boolean => /^[ -~]*$/.test(text)

/** A search finds its text as typed, which a name may hold, and as a pasted code would be read. */
export const searchTerms = (sought: string): string[] =>
  isAscii(sought) ? [sought] : [...new Set([sought, foldText(tidyTypedText(sought))])].filter(Boolean)

export function filterCodes(codes: readonly DiscountCode[], filter: CodeFilter, today: string): DiscountCode[] {
  const sought = soughtText(filter.q)
  const terms = searchTerms(sought)
  // For plain ASCII, a pattern spares folding every name of a long list on each keystroke.
  const pattern = isAscii(sought) && new RegExp(sought.replace(/\W/g, '\\$&'), 'i')
  const holds = (text: string): boolean =>
    pattern ? pattern.test(text) : terms.some((term) => foldText(text).includes(term))
  return codes.filter(
    (code) =>
      (!filter.type || code.discount_type === filter.type) &&
      (!filter.state || stateOf(code, today) === filter.state) &&
      (!sought || holds(code.discount_code) || holds(code.name)),
  )
}

const SORT_KEYS: Record<SortField, (code: DiscountCode) => string | number | null> = {
  created_at: (code) => Date.parse(code.created_at ?? '') || 0,
  name: (code) => foldText(code.name),
  discount_code: (code) => code.discount_code.toUpperCase(),
  usage_count: (code) => code.usage_count ?? 0,
  expiration_date: (code) => code.expiration_date,
}

/** Codes with no value come last in either direction. Ties follow the id, or the backend's order. */
export function sortCodes(codes: readonly DiscountCode[], sort: Sort): DiscountCode[] {
  const { field, descending } = splitSort(sort)
  const direction = descending ? -1 : 1
  return codes
    .map((code, index) => ({ code, key: SORT_KEYS[field](code), rank: Number(code.id) || index }))
    .sort((a, b) => {
      if (a.key === b.key) return (a.rank - b.rank) * direction
      if (a.key === null || b.key === null) return a.key === null ? 1 : -1
      return a.key < b.key ? -direction : direction
    })
    .map(({ code }) => code)
}

export const lastPageOf = (total: number, pageSize = PAGE_SIZE): number => Math.max(1, Math.ceil(total / pageSize))
