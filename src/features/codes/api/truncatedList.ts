import { failedWith } from '@/api/ApiError'
import type { RequestOptions } from '@/api/http'
import { sameId, type CodeId, type DiscountCode } from '@/domain/codes/discountCode'
import { recall, remember } from './backendMemory'
import { readCode } from './codeReplies'
import { getOne } from './codeRoutes'
import { isMarkedDeleted, unwrap } from './envelope'

// Some backends truncate their list at a fixed length, such as 100, and give no total. To detect that, a few ids are
// remembered: the newest, and the list's first and last. If the list keeps its length but lacks one of them, and that
// code can still be read by its id, the list is truncated.

const MOST_REMEMBERED = 5

interface KnownCodes {
  /** The list's length when it was last read. */
  length?: unknown
  ids: CodeId[]
}

function knownCodes(): KnownCodes {
  const { length, ids } = recall('known-codes')
  return { length, ids: Array.isArray(ids) ? ids : [] }
}

const keep = (length: unknown, ids: CodeId[]): void =>
  remember('known-codes', { length, ids: [...new Set(ids)].slice(0, MOST_REMEMBERED) })

export function rememberCreated(id: CodeId): void {
  const { length, ids } = knownCodes()
  keep(length, [id, ...ids])
}

export function forgetDeleted(id: CodeId): void {
  const { length, ids } = knownCodes()
  const others = ids.filter((known) => !sameId(known, id))
  keep(length, others)
}

/** The codes that exist, and that this list leaves out. */
export async function findUnlisted(listed: DiscountCode[], options: RequestOptions): Promise<DiscountCode[]> {
  const { length = listed.length, ids } = knownCodes()
  const missing = length === listed.length ? ids.filter((id) => !listed.some((code) => sameId(code.id, id))) : []
  const unlisted: DiscountCode[] = []
  const unchecked: CodeId[] = []
  for (const id of missing) {
    try {
      const { data } = await getOne(id, options)
      if (!isMarkedDeleted(unwrap(data))) unlisted.push(readCode(data, 'core'))
    } catch (error) {
      if (failedWith(error, 'cancelled')) throw error
      if (!failedWith(error, 'not_found')) unchecked.push(id)
    }
  }
  const ends = [...listed.slice(0, 1), ...listed.slice(-1)]
  keep(listed.length, [...unlisted.map(({ id }) => id), ...unchecked, ...ends.map(({ id }) => id)])
  return unlisted
}
