import type { AxiosResponse } from 'axios'
import { failedWith } from '@/api/ApiError'
import type { RequestOptions } from '@/api/http'
import { isRecord } from '@/domain/shared/values'
import { readCodeRows, type CodeList } from './codeReplies'
import { getList } from './codeRoutes'
import { readListPage, type ListPage } from './paging'

/** A list of exactly such a length, with no word about paging, may be only the first page. */
const USUAL_PAGE_SIZES = [10, 15, 20, 25, 30, 50, 100]

const keyOf = (row: unknown): string => JSON.stringify((isRecord(row) && (row.id ?? row._id)) ?? row)

/** The pages that have been read so far. */
export class PagedList {
  list: CodeList
  total?: number
  lastPage: ListPage
  pagesRead = 1
  /** The guess that brought the last page. Once one has worked, no other is tried. */
  private workingGuess?: string
  private readonly firstPage: ListPage
  private seen?: Set<string>

  constructor(firstReply: AxiosResponse<unknown>) {
    this.firstPage = this.lastPage = readListPage(firstReply, { pages: 0, rows: 0 })
    this.total = this.firstPage.total
    this.list = readCodeRows(this.firstPage.rows, 'core')
  }

  get received(): number {
    return this.list.codes.length + this.list.unreadable.length
  }

  get isShortOfTotal(): boolean {
    return this.total !== undefined && this.received < this.total
  }

  /** Whether the backend says nothing about paging, though its last page looks full. */
  get mayBeTruncated(): boolean {
    const size = this.firstPage.rows.length
    const { mentionsPaging, isFull } = this.firstPage
    return !mentionsPaging && (isFull || USUAL_PAGE_SIZES.includes(size)) && this.lastPage.rows.length === size
  }

  /** Tries each way of asking for the next page, until one brings new rows. Resolves with whether one did. */
  async readNextPage(options: RequestOptions): Promise<boolean> {
    const { nextSearches } = this.lastPage
    const proven = nextSearches.filter(({ name }) => name === this.workingGuess)
    for (const { name, search } of proven.length > 0 ? proven : nextSearches) {
      const page = await getList(search, options)
        .then((reply) => readListPage(reply, { pages: this.pagesRead, rows: this.received }))
        .catch((error: unknown) => {
          // A strict backend refuses a parameter that it does not know.
          const isWrongGuess = name !== 'link' && name !== this.workingGuess && failedWith(error, 'refused')
          if (!isWrongGuess) throw error
        })
      if (page && this.add(page)) {
        this.workingGuess = name
        return true
      }
    }
    return false
  }

  /** A page with no new rows is ignored, and so is its total: a wrong guess may have been taken for a filter. */
  private add(page: ListPage): boolean {
    const seen = (this.seen ??= new Set(this.firstPage.rows.map(keyOf)))
    // A code that is added meanwhile pushes a row onto the next page, where it comes a second time.
    const newRows = page.rows.filter((row) => !seen.has(keyOf(row)))
    if (newRows.length === 0) return false

    for (const row of newRows) seen.add(keyOf(row))
    const { codes, unreadable } = readCodeRows(newRows, 'core', this.received)
    this.list = { codes: [...this.list.codes, ...codes], unreadable: [...this.list.unreadable, ...unreadable] }
    // A code that is deleted meanwhile pulls a row onto a page that has been read, so a lower total does not count.
    this.total = page.total === undefined ? this.total : Math.max(page.total, this.total ?? 0)
    this.lastPage = page
    this.pagesRead++
    return true
  }
}
