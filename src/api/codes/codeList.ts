import type { AxiosResponse } from 'axios'
import { isRecord } from '@/domain/shared/values'
import type { Message } from '@/i18n/message'
import { ApiError, asApiError, errorMessage, failedWith } from '../client/ApiError'
import type { RequestOptions } from '../client/http'
import { readCodeRows, type CodeList } from './codeReplies'
import { getList } from './codeRoutes'
import { readListPage } from './paging'

const MOST_PAGES = 1000

export interface LoadedCodes extends CodeList {
  /** Set while these are not all of the backend's codes. */
  partial?: {
    /** How many there are, if the backend says. */
    total?: number
    /** Why the rest did not come. Without it, they are on their way. */
    failure?: ApiError
  }
}

export interface ListOptions extends RequestOptions {
  /** The first page, if it has been asked for already. */
  firstReply?: Promise<AxiosResponse<unknown>>
  /** Hears of the codes so far, each time that another page is about to be asked for. */
  onProgress?: (list: LoadedCodes) => void
}

const keyOf = (row: unknown): string => JSON.stringify((isRecord(row) && (row.id ?? row._id)) ?? row)

const stopped = (message: Message): ApiError => new ApiError('unreadable', { message })

/** A five-route backend's codes, followed from page to page. It rejects only if the first page fails. */
export async function loadCodes({ firstReply, onProgress, ...options }: ListOptions = {}): Promise<LoadedCodes> {
  let page = readListPage(await (firstReply ?? getList('', options)), 1)
  let { total } = page
  let list = readCodeRows(page.rows, 'core')
  let newRows = page.rows
  const seen = new Set<string>()
  const asked = new Set<string>()

  for (;;) {
    const received = list.codes.length + list.unreadable.length
    const isShort = total !== undefined && received < total
    const isStuck = newRows.length === 0 || !page.nextSearch || asked.has(page.nextSearch)
    // A link that leads nowhere new does not matter once the total has been reached.
    if (!isShort && (!page.hasMore || (isStuck && total === received))) return list

    const partial = { total: isShort ? total : undefined }
    try {
      if (isStuck || !page.nextSearch) throw stopped(errorMessage('error.pagesStuck'))
      if (asked.size + 1 >= MOST_PAGES) throw stopped(errorMessage('error.tooManyPages', { most: MOST_PAGES }))
      onProgress?.({ ...list, partial })
      asked.add(page.nextSearch)
      page = readListPage(await getList(page.nextSearch, options), asked.size + 1)
    } catch (error) {
      if (failedWith(error, 'cancelled')) throw error
      return { ...list, partial: { ...partial, failure: asApiError(error) } }
    }

    // A code that is added meanwhile pushes a row onto the next page, where it comes a second time.
    for (const row of newRows) seen.add(keyOf(row))
    newRows = page.rows.filter((row) => !seen.has(keyOf(row)))
    const added = readCodeRows(newRows, 'core', received)
    list = { codes: [...list.codes, ...added.codes], unreadable: [...list.unreadable, ...added.unreadable] }
    total = page.total ?? total
  }
}

/** Says how much of the list there is, and why no more. */
export function partialListError({ codes, partial }: LoadedCodes): ApiError {
  const values = { loaded: codes.length, total: partial?.total ?? 0, reason: partial?.failure?.text ?? '' }
  const message = errorMessage(values.total ? 'error.partOfTotal' : 'error.partOfMore', values)
  return new ApiError(partial?.failure?.kind ?? 'unreadable', { message })
}
