import { computed, watch, type ComputedRef } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { readJson, writeJson } from '@/browserStorage'
import { listQueryParams, parseListQuery } from '@/domain/codes/listQuery'

type Filter<Name extends string> = Partial<Record<Name, string>>

export interface UrlFilter<Name extends string> {
  /** Only those that are set. */
  filter: ComputedRef<Filter<Name>>
  isFiltered: ComputedRef<boolean>
  page: ComputedRef<number>
  /** Starts again from the first page. */
  change: (patch: Filter<Name>) => void
  clear: () => void
  goToPage: (page: number) => void
}

const LAST_ADDRESS = 'discount-desk:last-address:'

/** For a back link: the list at this path, with the filters and page that it last had in this tab. */
export function lastAddressOf(path: string): string {
  const address = readJson('sessionStorage', LAST_ADDRESS + path)
  return typeof address === 'string' ? address : path
}

/** A list's filters and page, kept in the address. */
export function useUrlFilter<Name extends string>(names: readonly Name[]): UrlFilter<Name> {
  const route = useRoute()
  const router = useRouter()

  function nonEmptyFilters(values: Record<string, unknown>): Filter<Name> {
    const entries = names.map((name) => [name, [values[name]].flat()[0]])
    return Object.fromEntries(entries.filter(([, value]) => typeof value === 'string' && value.trim()))
  }
  const filter = computed(() => nonEmptyFilters(route.query))

  const { path } = route
  watch(
    () => route.fullPath,
    (address) => route.path === path && writeJson('sessionStorage', LAST_ADDRESS + path, address),
    { immediate: true },
  )

  return {
    filter,
    isFiltered: computed(() => Object.keys(filter.value).length > 0),
    page: computed(() => parseListQuery(route.query).page),
    // Back should not step through each letter of a search.
    change: (patch) =>
      void router.push({ query: nonEmptyFilters({ ...filter.value, ...patch }), replace: 'q' in patch }),
    clear: () => void router.push({ query: {} }),
    goToPage: (page) => void router.push({ query: { ...filter.value, ...listQueryParams({ page }) } }),
  }
}
