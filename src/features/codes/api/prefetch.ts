import type { RequestOptions } from '@/api/http'
import { prefetchMeta } from '@/api/meta'
import { parseListQuery, type ListQuery } from '@/domain/codes/listQuery'
import { sameValue } from '@/domain/shared/values'
import { settings } from '@/settings'
import { loadCodes, type ListOptions, type LoadedCodes } from './codeList'
import { getList } from './codeRoutes'
import { listCodePage, type CodePage } from './discountCodes'

const prefetched: {
  list?: ListOptions['firstReply']
  page?: { query: ListQuery; reply: Promise<CodePage> }
} = {}

/** Sends the requests that the screen at this path will need, before it has loaded. Resolves when they have ended. */
export function prefetchFirstScreen(path: string, search: string): Promise<unknown> {
  const isList = /^(discount-codes\/?)?$/.test(path)
  const meta = settings.profile === 'core' ? undefined : prefetchMeta()
  if (isList && settings.profile !== 'full') prefetched.list = getList()

  const page = meta?.then((found) => {
    if (!isList || found.profile !== 'full' || !found.user) return undefined
    const query = parseListQuery(Object.fromEntries(new URLSearchParams(search)))
    prefetched.page = { query, reply: listCodePage(query) }
    return prefetched.page.reply
  })
  // Whoever takes a reply deals with its failure.
  return Promise.allSettled([prefetched.list, page])
}

function take<K extends keyof typeof prefetched>(key: K): (typeof prefetched)[K] {
  const reply = prefetched[key]
  prefetched[key] = undefined
  return reply
}

/** Like `takeCodePage`, it gives the prefetched reply the first time, and sends a new request after that. */
export const takeCodeList = (options: ListOptions): Promise<LoadedCodes> =>
  loadCodes({ ...options, firstReply: take('list') })

export function takeCodePage(query: ListQuery, options: RequestOptions): Promise<CodePage> {
  const first = take('page')
  return first && sameValue(first.query, query) ? first.reply : listCodePage(query, options)
}
