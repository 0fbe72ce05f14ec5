import type { AxiosResponse } from 'axios'
import { ApiError, errorMessage } from '@/api/ApiError'
import { isRecord } from '@/domain/shared/values'
import { describeShape, saysSuccess, unwrap } from './envelope'

// How the usual frameworks page a list. Names are compared in lower case, and by their letters alone.
const ROWS = ['data', 'results', 'items', 'content', 'docs', 'rows', 'list', 'records', 'value']
const HOLDERS = ['meta', 'links', 'pagination', 'paging', 'page', 'pageinfo']
const TOTAL = ['total', 'totalcount', 'totalitems', 'totalelements', 'totaldocs', 'totalrecords', 'odatacount']
const NEXT = ['nextpageurl', 'nexturl', 'nextlink', 'odatanextlink', 'next', 'nextpage']
const PAGE_SIZE = ['perpage', 'pagesize', 'limit', 'size']
/** Each name for the next page's token, and the parameter that takes it. */
const TOKENS = {
  nextcursor: 'cursor',
  nexttoken: 'nextToken',
  nextpagetoken: 'pageToken',
  continuationtoken: 'continuationToken',
}
const HAS_MORE = ['hasmore', 'hasnext', 'hasnextpage']
const PAGE = ['currentpage', 'page', 'pagenumber']
const PAGE_COUNT = ['lastpage', 'totalpages', 'pagecount', 'pages']

export interface NextSearch {
  /** "link" when the backend gave it. Otherwise it names the guess. */
  name: string
  /** A query alone, never a host or a path: credentials must not follow a link elsewhere. */
  search: string
}

interface ReadSoFar {
  pages: number
  rows: number
}

export interface ListPage {
  rows: unknown[]
  /** How many rows all the pages hold, if the backend says. */
  total?: number
  /** Whether the backend says that more rows follow. */
  hasMore: boolean
  /** Whether the backend has a total or a word about further pages at all. */
  mentionsPaging: boolean
  /** Whether the backend gives a page size, and this page has that many rows. */
  isFull: boolean
  /** Ways to ask for the next page, the likeliest first. */
  nextSearches: NextSearch[]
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

/** Go writes an empty list as null. Beside a message or a status of unknown meaning, null may be a failure. */
function isEmptyList(body: unknown): boolean {
  if (!isRecord(body)) return body === null
  const mayBeFailure = ['code', 'status', 'message', 'msg'].some((key) => key in body) && !saysSuccess(body)
  return (
    !mayBeFailure && [body, unwrap(body)].some((holder) => isRecord(holder) && ROWS.some((key) => holder[key] === null))
  )
}

function rowsOf(body: unknown): unknown[] {
  const lists = [body, unwrap(body)].flatMap((holder) => (isRecord(holder) ? ROWS.map((key) => holder[key]) : [holder]))
  // Spring Data REST names its list after the resource.
  const embedded = isRecord(body) && isRecord(body._embedded) ? Object.values(body._embedded) : []
  const rows = [...lists, ...embedded].find(Array.isArray)
  if (rows) return rows
  if (isEmptyList(body)) return []
  const message = errorMessage('error.notAList', { shape: describeShape(body) })
  throw new ApiError('unreadable', { message })
}

function nextLinkOf(facts: Facts, linkHeader: string): string | undefined {
  const links = NEXT.map((name) => facts.get(name)).map((link) => (isRecord(link) ? link.href : link))
  const inBody = links.find((link): link is string => typeof link === 'string' && /[/?]/.test(link))
  return inBody ?? /<([^>]*)>[^,]*\brel="?next\b/.exec(linkHeader)?.[1]
}

/** Without a link, the parameter's name is a guess. What the reply hints at comes first, and then the usual names. */
function guessNext(facts: Facts, rows: unknown[], before: ReadSoFar): NextSearch[] {
  const guess = (name: string, value: unknown, label = name): NextSearch => ({
    name: label,
    search: `?${name}=${encodeURIComponent(String(value))}`,
  })
  for (const [fact, name] of Object.entries(TOKENS)) if (facts.get(fact)) return [guess(name, facts.get(fact))]

  // Spring counts its pages from 0, as `number`.
  const page = numberIn(facts, ['number', ...PAGE])
  const pageName = facts.has('pagenumber') ? 'pageNumber' : 'page'
  const byPage = [guess(pageName, (page ?? before.pages + 1) + 1)]
  const skipped = (numberIn(facts, ['offset', 'skip']) ?? before.rows) + rows.length
  const offsetNames = facts.has('skip') ? ['skip', '$skip', 'offset'] : ['offset', 'skip']
  const byOffset = offsetNames.map((name) => guess(name, skipped))
  const last = rows.at(-1)
  const byLastId = facts.has('hasmore') && isRecord(last) ? [guess('starting_after', last.id)] : []
  const byPageFromZero = guess(pageName, before.pages + 1, 'page from 0')

  if (page !== undefined) return [...byPage, ...byOffset]
  if (facts.has('offset') || facts.has('skip')) return [...byOffset, ...byPage]
  // With no total to check against, asking for page 2 of pages that count from 0 would leave a gap unnoticed.
  return mentionsPaging(facts) ? [...byLastId, ...byPage, ...byOffset] : [...byOffset, byPageFromZero, ...byPage]
}

const mentionsPaging = (facts: Facts): boolean =>
  [...TOTAL, ...NEXT, ...HAS_MORE, ...PAGE_COUNT].some((name) => facts.get(name) !== undefined)

function isBeforeLastPage(facts: Facts): boolean {
  const page = numberIn(facts, PAGE) ?? (numberIn(facts, ['number']) ?? Infinity) + 1
  return page < (numberIn(facts, PAGE_COUNT) ?? 0)
}

export function readListPage({ data, headers, status }: AxiosResponse<unknown>, before: ReadSoFar): ListPage {
  const rows = status === 204 ? [] : rowsOf(data)
  const facts: Facts = new Map([
    ['totalcount', headers['x-total-count'] ?? headers['x-total'] ?? String(headers['content-range']).split('/')[1]],
    ...entriesOf(data),
    ...entriesOf(unwrap(data)),
  ])
  const link = nextLinkOf(facts, String(headers.link))
  const hasMore =
    link !== undefined ||
    [...NEXT, ...HAS_MORE, ...Object.keys(TOKENS)].some((name) => Boolean(facts.get(name))) ||
    facts.get('last') === false ||
    isBeforeLastPage(facts)
  // To some, `count` is the length of this page.
  const count = numberIn(facts, ['count'])
  const total = numberIn(facts, TOTAL) ?? (count === rows.length ? undefined : count)
  const linked = /\?[^#]+/.exec(link ?? '')?.[0]
  const nextSearches = linked ? [{ name: 'link', search: linked }] : guessNext(facts, rows, before)
  const isFull = rows.length > 0 && numberIn(facts, PAGE_SIZE) === rows.length
  return {
    rows,
    total,
    hasMore,
    isFull,
    mentionsPaging: mentionsPaging(facts) || hasMore || total !== undefined,
    nextSearches,
  }
}
