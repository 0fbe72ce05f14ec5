import { computed, type ComputedRef, type WritableComputedRef } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { parseListQuery } from '@/domain/codes/listQuery'
import type { DateRange } from '@/domain/reports/discounts'
import { isCalendarDate } from '@/domain/shared/calendar'

export interface UrlFilters {
  textOf: (name: string) => string | undefined
  /** What is no date is left out. */
  range: ComputedRef<DateRange>
  page: WritableComputedRef<number>
  /** Keeps the other filters, and goes back to the first page. */
  change: (filters: Record<string, string | number | undefined>) => void
}

export function useUrlFilters(): UrlFilters {
  const route = useRoute()
  const router = useRouter()
  const textOf: UrlFilters['textOf'] = (name) => [route.query[name]].flat()[0] ?? undefined
  const dateOf = (name: string): string | undefined => (isCalendarDate(textOf(name) ?? '') ? textOf(name) : undefined)
  const change: UrlFilters['change'] = (filters) =>
    void router.push({ query: { ...route.query, page: undefined, ...filters } })
  return {
    textOf,
    range: computed(() => ({ from: dateOf('from'), to: dateOf('to') })),
    page: computed({
      get: () => parseListQuery(route.query).page,
      set: (page) => change({ page: page > 1 ? page : undefined }),
    }),
    change,
  }
}
