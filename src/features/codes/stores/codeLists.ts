import { computed, type ComputedRef, type Ref } from 'vue'
import type { RequestOptions } from '@/api/http'
import { latestRequest, type LatestRequest } from '@/api/latestRequest'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { PAGE_SIZE, filterCodes, sortCodes, type ListQuery } from '@/domain/codes/listQuery'
import { sameValue } from '@/domain/shared/values'
import { partialListError, type LoadedCodes } from '../api/codeList'
import type { CodePage } from '../api/discountCodes'
import { takeCodeList, takeCodePage } from '../api/prefetch'

/** The list of codes, whichever side does the searching, sorting and paging. */
export interface CodeSource extends Pick<LatestRequest<unknown>, 'error' | 'isLoading'> {
  /** Undefined until there is one to show. */
  page: ComputedRef<CodePage | undefined>
  /** The codes in memory: all of them on a five-route backend, and one page on the bundled server. */
  loadedCodes: ComputedRef<DiscountCode[]>
  refresh: (options?: RequestOptions) => Promise<void>
  /** Shows a write that has succeeded. */
  change: (edit: (codes: DiscountCode[]) => DiscountCode[]) => void
}

export function listInBrowser(
  query: Ref<ListQuery>,
  today: () => string,
): CodeSource & { loaded: Ref<LoadedCodes | undefined> } {
  const { data, error, isLoading, run } = latestRequest<LoadedCodes>()
  const loadedCodes = computed(() => data.value?.codes ?? [])
  const sort = computed(() => query.value.sort)
  const sorted = computed(() => sortCodes(loadedCodes.value, sort.value))

  const refresh = (options?: RequestOptions): Promise<void> =>
    run(async (signal) => {
      const wasComplete = !!data.value && !data.value.partial
      // A first load shows each page as it comes. A later one keeps the rows on screen until it has as many.
      const onProgress = (list: LoadedCodes): void => {
        const mayShow = !data.value || (!!list.partial && !wasComplete && list.codes.length >= loadedCodes.value.length)
        if (!signal.aborted && mayShow) data.value = list
      }
      const list = await takeCodeList({ ...options, signal, onProgress })
      if (list.partial && !list.partial.isTruncated && wasComplete) throw partialListError(list)
      return list
    })

  const page = computed(() => {
    if (!data.value) return undefined
    const matching = filterCodes(sorted.value, query.value, today())
    const start = (query.value.page - 1) * PAGE_SIZE
    const codes = matching.slice(start, start + PAGE_SIZE)
    const { partial } = data.value
    // What is asked for may be on a page that has yet to come.
    if (partial && isLoading.value && codes.length === 0) return undefined
    return { ...data.value, codes, total: matching.length, isExact: !partial }
  })

  function change(edit: (codes: DiscountCode[]) => DiscountCode[]): void {
    if (data.value) data.value = { ...data.value, codes: edit(loadedCodes.value) }
    // A list that was asked for before this change would undo it.
    if (isLoading.value) void refresh()
  }

  return { page, loadedCodes, loaded: data, error, isLoading, refresh, change }
}

export function listOnServer(query: Ref<ListQuery>): CodeSource & { clearStalePage: () => void } {
  const { data, error, isLoading, run } = latestRequest<CodePage & { query: ListQuery }>()
  const isStalePage = computed(() => !sameValue(data.value?.query, query.value))

  function refresh(options?: RequestOptions): Promise<void> {
    const asked = query.value
    return run(async (signal) => ({ ...(await takeCodePage(asked, { ...options, signal })), query: asked }))
  }

  return {
    // The last rows stay while the next load, but never stand in for a search that failed or found nothing.
    page: computed(() => (isStalePage.value && (error.value || !data.value?.total) ? undefined : data.value)),
    loadedCodes: computed(() => data.value?.codes ?? []),
    error,
    isLoading: computed(() => isLoading.value || (isStalePage.value && !error.value)),
    refresh,
    change(edit) {
      if (!data.value) return
      // Only the server knows on which page a new code belongs.
      const shown = new Set(data.value.codes.map(({ id }) => id))
      data.value = { ...data.value, codes: edit(data.value.codes).filter(({ id }) => shown.has(id)) }
      void refresh({ quiet: true })
    },
    clearStalePage() {
      if (isStalePage.value) data.value = undefined
    },
  }
}
