import { computed, type WritableComputedRef } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { listQueryParams, parseListQuery } from '@/domain/codes/listQuery'

export function usePageInUrl(): WritableComputedRef<number> {
  const route = useRoute()
  const router = useRouter()
  return computed({
    get: () => parseListQuery(route.query).page,
    set: (page) => void router.push({ query: listQueryParams({ page }) }),
  })
}
