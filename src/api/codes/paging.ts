import type { AxiosResponse } from 'axios'
import { isRecord } from '@/domain/shared/values'
import { ApiError, errorMessage } from '../client/ApiError'
import { describeShape, unwrap } from './envelope'

// How the usual frameworks page a list. Names are compared in lower case, and by their letters alone.
const ROWS = ['data', 'results', 'items', 'content', 'docs', 'rows', 'list', 'records', 'value']
const HOLDERS = ['meta', 'links', 'pagination', 'paging', 'page', 'pageinfo']
const TOTAL = ['total', 'totalcount', 'totalitems', 'totalelements', 'totaldocs', 'totalrecords', 'odatacount']
const NEXT = ['nextpageurl', 'nexturl', 'nextlink', 'odatanextlink', 'next', 'nextpage']
const HAS_MORE = ['hasmore', 'hasnext', 'hasnextpage']
const PAGE = ['currentpage', 'page', 'pagenumber']
const PAGE_COUNT = ['lastpage', 'totalpages', 'pagecount', 'pages']

export interface ListPage {
  rows: unknown[]
  /** How many rows all the pages hold, if the backend says. */
  total?: number
  /** Whether the backend says that more rows follow. */
  hasMore: boolean
  /** The query that should give the next page. Never a host or a path: credentials must not follow a link elsewhere. */
  nextSearch?: string
}

type Facts = Map<string, unknown>

const plainName = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '')

/** A reply's own entries, and those of the objects in which frameworks keep their paging. */
function entriesOf(body: unknown): [string, unknown][] {
  if (!isRecord(body)) return []
  return Object.entries(body).flatMap(([key, value]) =>
    HOLDERS.includes(plainName(key)) && isRecord(value) ? entriesOf(value) : [[plainName(key), value]],
  )
}

function numberIn(facts: Facts, names: string[]): number | undefined {
  const found = names.map((name) => String(facts.get(name))).find((text) => /^\d+$/.test(text))
  return found === undefined ? undefined : Number(found)
}

function rowsOf(body: unknown): unknown[] {
  const lists = [body, unwrap(body)].flatMap((holder) => (isRecord(holder) ? ROWS.map((key) => holder[key]) : [holder]))
  // Spring Data REST names its list after the resource.
  const embedded = isRecord(body) && isRecord(body._embedded) ? Object.values(body._embedded) : []
  const rows = [...lists, ...embedded].find(Array.isArray)
  if (rows) return rows
  const message = errorMessage('error.notAList', { shape: describeShape(body) })
  throw new ApiError('unreadable', { message })
}

function nextLinkOf(facts: Facts, linkHeader: string): string | undefined {
  const links = NEXT.map((name) => facts.get(name)).map((link) => (isRecord(link) ? link.href : link))
  const inBody = links.find((link): link is string => typeof link === 'string' && /[/?]/.test(link))
  return inBody ?? /<([^>]*)>[^,]*\brel="?next\b/.exec(linkHeader)?.[1]
}

/** Without a link, the name of the parameter is a guess. A wrong one brings no new rows, and the list then says so. */
function guessNext(facts: Facts, rows: unknown[], pagesRead: number): Record<string, unknown> {
  if (facts.get('nextcursor')) return { cursor: facts.get('nextcursor') }
  // Spring counts its pages from 0, as `number`.
  const page = numberIn(facts, ['number', ...PAGE])
  if (page !== undefined) return { [facts.has('pagenumber') ? 'pageNumber' : 'page']: page + 1 }
  const skipping = ['offset', 'skip'].find((name) => facts.has(name))
  if (skipping) return { [skipping]: Number(facts.get(skipping)) + rows.length }
  const last = rows.at(-1)
  return facts.has('hasmore') && isRecord(last) ? { starting_after: last.id } : { page: pagesRead + 1 }
}

function isBeforeLastPage(facts: Facts): boolean {
  const page = numberIn(facts, PAGE) ?? (numberIn(facts, ['number']) ?? Infinity) + 1
  return page < (numberIn(facts, PAGE_COUNT) ?? 0)
}

/** `pagesRead` counts this one. */
export function readListPage({ data, headers }: AxiosResponse<unknown>, pagesRead: number): ListPage {
  const rows = rowsOf(data)
  const facts: Facts = new Map([
    ['totalcount', headers['x-total-count'] ?? headers['x-total'] ?? String(headers['content-range']).split('/')[1]],
    ...entriesOf(data),
    ...entriesOf(unwrap(data)),
  ])
  const link = nextLinkOf(facts, String(headers.link))
  const hasMore =
    link !== undefined ||
    [...NEXT, ...HAS_MORE, 'nextcursor', 'nextpagetoken'].some((name) => Boolean(facts.get(name))) ||
    isBeforeLastPage(facts)
  // To some, `count` is the length of this page.
  const count = numberIn(facts, ['count'])
  const total = numberIn(facts, TOTAL) ?? (count === rows.length ? undefined : count)
  const guess = Object.entries(guessNext(facts, rows, pagesRead)).map(([name, value]) => [name, String(value)])
  return { rows, total, hasMore, nextSearch: link ? /\?[^#]+/.exec(link)?.[0] : `?${new URLSearchParams(guess)}` }
}
