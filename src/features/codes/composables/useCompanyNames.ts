import { computed, onScopeDispose, shallowReactive, watch, type ComputedRef } from 'vue'
import { companyKey } from '@/domain/codes/companies'
import type { CompanyId } from '@/domain/codes/fields'
import type { Suggestion } from '@/domain/shared/suggestions'
import { useSuggestions, type Suggestions } from '@/ui/composables/useSuggestions'
import { useBackendStore } from '@/ui/stores/backend'
import { bundledCompanies } from '../api/companies/bundledCompanies'
import { ownCompanies } from '../api/companies/ownCompanies'

export interface CompanyNames {
  /** Undefined where the backend has no way to search for companies. Then no id has a name, and none is unknown. */
  suggestions: Suggestions | undefined
  nameOf: (id: CompanyId) => string | undefined
  /** Only once a look-up has said so. */
  isUnknown: (id: CompanyId) => boolean
  /** Those whose look-up failed, or that were too many to look up at once. */
  uncheckedIds: ComputedRef<string[]>
  checkAgain: () => Promise<void>
}

/** Looks up the names of these companies, each once, and suggests others. `ids` is told when suggestions are open. */
export function useCompanyNames(ids: (isSearching: boolean) => readonly CompanyId[]): CompanyNames {
  const source = useBackendStore().isFull ? bundledCompanies : ownCompanies()
  const answers = shallowReactive(new Map<string, Suggestion | 'asking' | 'unknown' | 'unchecked'>())

  const suggestions =
    source &&
    useSuggestions(async (text, signal) => {
      const found = await source.search(text, signal)
      // One with no name may be only a typo on another code, so it is still looked up.
      for (const company of found) if (company.name) answers.set(companyKey(company.id), company)
      return found
    })
  const isSearching = computed(() => !!suggestions && suggestions.state !== 'closed')
  const keys = computed(() => [...new Set(ids(isSearching.value).map(companyKey))].filter(Boolean))

  const stop = new AbortController()
  onScopeDispose(() => stop.abort())

  async function lookUp(asked: string[]): Promise<void> {
    if (!source || asked.length === 0) return
    for (const key of asked) answers.set(key, 'asking')
    const found = await source.lookUp(asked, stop.signal).catch(() => undefined)
    for (const key of asked.filter((one) => answers.get(one) === 'asking'))
      answers.set(key, found?.has(key) ? (found.get(key) ?? 'unknown') : 'unchecked')
  }
  watch(keys, () => lookUp(keys.value.filter((key) => !answers.has(key))), { immediate: true })

  const uncheckedIds = computed(() => keys.value.filter((key) => answers.get(key) === 'unchecked'))

  return {
    suggestions,
    nameOf(id) {
      const answer = answers.get(companyKey(id))
      return typeof answer === 'object' ? (answer.name ?? undefined) : undefined
    },
    isUnknown: (id) => answers.get(companyKey(id)) === 'unknown',
    uncheckedIds,
    checkAgain: () => lookUp(uncheckedIds.value),
  }
}
