import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { RequestOptions } from '@/api/client/http'
import * as api from '@/api/codes/discountCodes'
import {
  normaliseCode,
  sameId,
  termsOf,
  type CodeId,
  type DeactivationMode,
  type DiscountCode,
  type Status,
} from '@/domain/codes/discountCode'
import { DISCOUNT_TYPES, type CodeTerms } from '@/domain/codes/fields'
import { DEFAULT_QUERY, type ListQuery } from '@/domain/codes/listQuery'
import { useBackendStore } from '../shared/backend'
import { listInBrowser, listOnServer } from './codeLists'

export const useDiscountCodeStore = defineStore('discountCodes', () => {
  const backend = useBackendStore()
  /** A copy of the list's URL, which also lets a form lead back to where the admin was. */
  const query = shallowRef<ListQuery>(DEFAULT_QUERY)

  const lists = { core: listInBrowser(query, () => backend.today), full: listOnServer(query) }
  const list = computed(() => lists[backend.profile])
  const spellings = computed(() => new Set(lists.core.held.value.map((code) => normaliseCode(code.discount_code))))

  async function refresh(options?: RequestOptions): Promise<void> {
    if (list.value.error.value) await backend.detect()
    await list.value.refresh(options)
  }

  /** Rises with each write, for figures that have to be loaded again after one. */
  const writes = shallowRef(0)

  function showWrite(edit: (codes: DiscountCode[]) => DiscountCode[]): void {
    list.value.change(edit)
    writes.value++
  }

  const replace = (code: DiscountCode): void =>
    showWrite((codes) => codes.map((held) => (sameId(held.id, code.id) ? code : held)))

  /** Whether a code other than `except` is known to be spelled so. The backend has the last word. */
  const isTaken = (spelling: string, except?: DiscountCode): boolean =>
    spellings.value.has(spelling) && !(except && normaliseCode(except.discount_code) === spelling)

  async function fetchOne(id: CodeId, options?: RequestOptions): Promise<DiscountCode> {
    const code = await api.getCode(backend.profile, id, options)
    const held = list.value.held.value.find((candidate) => sameId(candidate.id, id))
    // Some backends count usage only in the list.
    return { ...code, usage_count: code.usage_count ?? held?.usage_count, is_used: code.is_used ?? held?.is_used }
  }

  async function create(terms: CodeTerms): Promise<void> {
    const created = await api.createCode(backend.profile, terms)
    showWrite((codes) => (created ? [...codes.filter(({ id }) => !sameId(id, created.id)), created] : codes))
  }

  async function update(code: DiscountCode, terms: CodeTerms, mode?: DeactivationMode): Promise<void> {
    replace(await api.updateCode(backend.profile, code, terms, mode))
  }

  /** A PUT replaces every term, so this reads the code first: the copy on screen may be old. */
  async function setStatus(id: CodeId, status: Status, mode?: DeactivationMode): Promise<void> {
    const code = await fetchOne(id)
    await update(code, { ...termsOf(code), status }, mode)
  }

  async function remove(id: CodeId): Promise<void> {
    await api.deleteCode(id)
    showWrite((codes) => codes.filter((code) => !sameId(code.id, id)))
  }

  return {
    query,
    writes,
    page: computed(() => list.value.page.value),
    types: computed(() => [
      ...new Set([...DISCOUNT_TYPES, ...list.value.held.value.map((code) => code.discount_type)]),
    ]),
    error: computed(() => list.value.error.value),
    isLoading: computed(() => list.value.isLoading.value),
    forgetOtherPage: lists.full.forgetOtherPage,
    refresh,
    isTaken,
    /** What has come of a five-route backend's codes. */
    loaded: computed(() => lists.core.loaded.value),
    fetchOne,
    create,
    update,
    setStatus,
    remove,
  }
})
