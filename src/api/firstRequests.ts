import { settings } from '@/settings'
import type { CodeList } from './codeReplies'
import { listCodes } from './discountCodes'
import type { RequestOptions } from './http'
import { getMeta, type Meta } from './meta'

const asked: { meta?: Promise<Meta>; list?: Promise<CodeList> } = {}

/** Sends the requests that the screen at this path will need, before it has loaded. */
export function askAhead(path: string): void {
  if (settings.profile !== 'core') asked.meta = getMeta()
  if (/^(discount-codes\/?)?$/.test(path)) asked.list = listCodes()
  // Whoever takes a reply deals with its failure.
  for (const reply of Object.values(asked)) reply.catch(() => {})
}

function take<K extends keyof typeof asked>(key: K): (typeof asked)[K] {
  const reply = asked[key]
  asked[key] = undefined
  return reply
}

/** Each uses the request that was sent ahead, once, and after that asks afresh. */
export const takeMeta = (): Promise<Meta> => take('meta') ?? getMeta()
export const takeCodeList = (options: RequestOptions): Promise<CodeList> => take('list') ?? listCodes(options)
