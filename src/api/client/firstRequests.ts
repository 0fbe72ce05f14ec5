import { parseListQuery, type ListQuery } from '@/domain/codes/listQuery'
import { sameValue } from '@/domain/shared/values'
import { settings } from '@/settings'
import { loadCodes, type ListOptions, type LoadedCodes } from '../codes/codeList'
import { getList } from '../codes/codeRoutes'
import { listCodePage, type CodePage } from '../codes/discountCodes'
import type { RequestOptions } from './http'
import { getMeta, type Meta } from './meta'

const asked: {
  meta?: Promise<Meta>
  list?: ListOptions['firstReply']
  page?: { query: ListQuery; reply: Promise<CodePage> }
} = {}

/** Sends the requests that the screen at this path will need, before it has loaded. Resolves when they have ended. */
export function askAhead(path: string, search: string): Promise<unknown> {
  const isList = /^(discount-codes\/?)?$/.test(path)
  if (settings.profile !== 'core') asked.meta = getMeta()
  if (isList && settings.profile !== 'full') asked.list = getList()

  const page = asked.meta?.then((found) => {
    if (!isList || found.profile !== 'full' || !found.user) return undefined
    const query = parseListQuery(Object.fromEntries(new URLSearchParams(search)))
    asked.page = { query, reply: listCodePage(query) }
    return asked.page.reply
  })
  // Whoever takes a reply deals with its failure.
  return Promise.allSettled([asked.list, page])
}

function take<K extends keyof typeof asked>(key: K): (typeof asked)[K] {
  const reply = asked[key]
  asked[key] = undefined
  return reply
}

/** Each uses the request that was sent ahead, once, and after that asks afresh. */
export const takeMeta = (): Promise<Meta> => take('meta') ?? getMeta()
export const takeCodeList = (options: ListOptions): Promise<LoadedCodes> =>
  loadCodes({ ...options, firstReply: take('list') })

export function takeCodePage(query: ListQuery, options: RequestOptions): Promise<CodePage> {
  const ahead = take('page')
  return ahead && sameValue(ahead.query, query) ? ahead.reply : listCodePage(query, options)
}
