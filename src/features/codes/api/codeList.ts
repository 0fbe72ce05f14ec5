import type { AxiosResponse } from 'axios'
import { ApiError, asApiError, errorMessage, failedWith } from '@/api/ApiError'
import type { RequestOptions } from '@/api/http'
import type { Message } from '@/i18n/message'
import type { CodeList } from './codeReplies'
import { getList } from './codeRoutes'
import { PagedList } from './PagedList'
import { findUnlisted } from './truncatedList'

const MOST_PAGES = 1000

export interface LoadedCodes extends CodeList {
  /** Set while these are not all of the backend's codes. */
  partial?: {
    /** How many there are, if the backend says. */
    total?: number
    /** Why the rest did not come. Without it, they are on their way. */
    failure?: ApiError
    /** The backend truncates its list, and offers no way to the rest. */
    isTruncated?: boolean
  }
}

export interface ListOptions extends RequestOptions {
  /** The first page, if it has been asked for already. */
  firstReply?: Promise<AxiosResponse<unknown>>
  /** Called with the codes so far, before each further page is requested. */
  onProgress?: (list: LoadedCodes) => void
}

const stopped = (message: Message): ApiError => new ApiError('unreadable', { message })

/** A five-route backend's codes, followed from page to page. It rejects only if the first page fails. */
export async function loadCodes({ firstReply, onProgress, ...options }: ListOptions = {}): Promise<LoadedCodes> {
  const pages = new PagedList(await (firstReply ?? getList('', options)))

  while (pages.isShortOfTotal || pages.lastPage.hasMore || pages.mayBeTruncated) {
    const saysMore = pages.isShortOfTotal || pages.lastPage.hasMore
    const isKnownToBePaged = saysMore || pages.pagesRead > 1 || pages.lastPage.isFull
    const partial = { total: pages.isShortOfTotal ? pages.total : undefined }
    try {
      if (pages.pagesRead >= MOST_PAGES) throw stopped(errorMessage('error.tooManyPages', { most: MOST_PAGES }))
      onProgress?.(isKnownToBePaged ? { ...pages.list, partial } : pages.list)
      if (await pages.readNextPage(options)) continue
      // A link that leads nowhere new does not matter once the total has been reached.
      if (!saysMore || pages.total === pages.received) break
      throw stopped(errorMessage('error.pagesStuck'))
    } catch (error) {
      if (failedWith(error, 'cancelled')) throw error
      if (!isKnownToBePaged || (!saysMore && failedWith(error, 'not_found'))) break
      return { ...pages.list, partial: { ...partial, failure: asApiError(error) } }
    }
  }

  const { codes, unreadable } = pages.list
  if (pages.pagesRead > 1 || unreadable.length > 0) return pages.list
  const unlisted = await findUnlisted(codes, options)
  if (!unlisted[0]) return pages.list
  const failure = stopped(errorMessage('error.listCut', { length: codes.length, code: unlisted[0].discount_code }))
  return { codes: [...codes, ...unlisted], unreadable, partial: { failure, isTruncated: true } }
}

/** Says how much of the list there is, and why no more. */
export function partialListError({ codes, partial }: LoadedCodes): ApiError {
  if (partial?.isTruncated && partial.failure) return partial.failure
  const values = { loaded: codes.length, total: partial?.total ?? 0, reason: partial?.failure?.text ?? '' }
  const message = errorMessage(values.total ? 'error.partOfTotal' : 'error.partOfMore', values)
  return new ApiError(partial?.failure?.kind ?? 'unreadable', { message }, { signInUrl: partial?.failure?.signInUrl })
}
