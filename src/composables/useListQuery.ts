import { computed, watch, type ComputedRef } from 'vue'
import { useRoute, useRouter, type RouteLocationRaw } from 'vue-router'
import { listQueryParams, parseListQuery, type ListQuery } from '@/domain/listQuery'
import { useDiscountCodeStore } from '@/stores/discountCodes'

export const listLocation = (query: Partial<ListQuery> = {}): RouteLocationRaw => ({
  name: 'codes',
  query: listQueryParams(query),
})

export interface ListQueryState {
  query: ComputedRef<ListQuery>
  /** Any change but a page number leads back to the first page. */
  change: (patch: Partial<ListQuery>, options?: { replace: boolean }) => void
}

/** Search, filters, sort and page. The URL owns them. */
export function useListQuery(): ListQueryState {
  const route = useRoute()
  const router = useRouter()
  const store = useDiscountCodeStore()

  watch(
    () => route.query,
    (params) => {
      if (route.name === 'codes') store.query = parseListQuery(params)
    },
    { immediate: true },
  )

  const query = computed(() => store.query)
  return {
    query,
    change(patch, options) {
      void router[options?.replace ? 'replace' : 'push'](listLocation({ ...query.value, page: 1, ...patch }))
    },
  }
}
