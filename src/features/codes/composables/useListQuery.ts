import { useTimeoutFn } from '@vueuse/core'
import { computed, onScopeDispose, watch, type ComputedRef } from 'vue'
import { useRoute, useRouter, type RouteLocationRaw } from 'vue-router'
import { listQueryParams, parseListQuery, type ListQuery } from '@/domain/codes/listQuery'
import { sameValue } from '@/domain/shared/values'
import { useDiscountCodeStore } from '../stores/discountCodes'

export const listLocation = (query: Partial<ListQuery> = {}): RouteLocationRaw => ({
  name: 'discount-desk:codes',
  query: listQueryParams(query),
})

const URL_DELAY_MS = 200

export interface ListQueryState {
  query: ComputedRef<ListQuery>
  /** Any change but a page number leads back to the first page. */
  change: (patch: Partial<ListQuery>, options?: { replace: boolean }) => void
  /** The rows follow at once and the URL after a pause, because a navigation costs as much as drawing the rows. */
  search: (q: string) => void
}

/** Search, filters, sort and page. The URL owns them. */
export function useListQuery(): ListQueryState {
  const route = useRoute()
  const router = useRouter()
  const store = useDiscountCodeStore()

  watch(
    () => route.query,
    (params) => {
      const query = parseListQuery(params)
      if (route.name === 'discount-desk:codes' && !sameValue(query, store.query)) store.query = query
    },
    { immediate: true },
  )

  const urlUpdate = useTimeoutFn(() => void router.replace(listLocation(store.query)), URL_DELAY_MS, {
    immediate: false,
  })
  onScopeDispose(router.beforeEach(() => urlUpdate.stop()))

  return {
    query: computed(() => store.query),
    change(patch, options) {
      void router[options?.replace ? 'replace' : 'push'](listLocation({ ...store.query, page: 1, ...patch }))
    },
    search(q) {
      store.query = { ...store.query, q, page: 1 }
      urlUpdate.start()
    },
  }
}
