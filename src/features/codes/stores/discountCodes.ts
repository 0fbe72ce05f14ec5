import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { RequestOptions } from '@/api/http'
import { normaliseCode, sameId, type CodeId, type DiscountCode } from '@/domain/codes/discountCode'
import { DISCOUNT_TYPES } from '@/domain/codes/fields'
import { DEFAULT_QUERY, type ListQuery } from '@/domain/codes/listQuery'
import { useBackendStore } from '@/ui/stores/backend'
import * as api from '../api/discountCodes'
import { listInBrowser, listOnServer } from './codeLists'

/** The codes that the panel has read. `useCodeWritesStore` changes them. */
export const useDiscountCodeStore = defineStore('discount-desk:discountCodes', () => {
  const backend = useBackendStore()
  /** A copy of the list's URL, which also lets a form lead back to where the admin was. */
  const query = shallowRef<ListQuery>(DEFAULT_QUERY)

  const lists = { core: listInBrowser(query, () => backend.today), full: listOnServer(query) }
  const list = computed(() => lists[backend.profile])
  const takenCodes = computed(
    () => new Set(lists.core.loadedCodes.value.map((code) => normaliseCode(code.discount_code))),
  )

  async function refresh(options?: RequestOptions): Promise<void> {
    if (list.value.error.value) await backend.detect()
    await list.value.refresh(options)
  }

  /** Rises with each write, for figures that have to be loaded again after one. */
  const writeCount = shallowRef(0)

  function applyWrite(edit: (codes: DiscountCode[]) => DiscountCode[]): void {
    list.value.change(edit)
    writeCount.value++
  }

  /** Whether a code other than `except` is known to have this text. The backend checks again on saving. */
  const isTaken = (spelling: string, except?: DiscountCode): boolean =>
    takenCodes.value.has(spelling) && !(except && normaliseCode(except.discount_code) === spelling)

  /** Some backends count usage only in the list. */
  function withKnownUsage(code: DiscountCode): DiscountCode {
    const listed = list.value.loadedCodes.value.find((candidate) => sameId(candidate.id, code.id))
    return { ...code, usage_count: code.usage_count ?? listed?.usage_count, is_used: code.is_used ?? listed?.is_used }
  }

  const fetchOne = async (id: CodeId, options?: RequestOptions): Promise<DiscountCode> =>
    withKnownUsage(await api.getCode(backend.profile, id, options))

  return {
    query,
    writeCount,
    page: computed(() => list.value.page.value),
    types: computed(() => [
      ...new Set([...DISCOUNT_TYPES, ...list.value.loadedCodes.value.map((code) => code.discount_type)]),
    ]),
    error: computed(() => list.value.error.value),
    isLoading: computed(() => list.value.isLoading.value),
    clearStalePage: lists.full.clearStalePage,
    refresh,
    isTaken,
    /** A five-route backend's codes, as far as they have loaded. */
    loaded: computed(() => lists.core.loaded.value),
    fetchOne,
    withKnownUsage,
    applyWrite,
  }
})
