import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { failedWith } from '@/api/ApiError'
import type { CodeList } from '@/api/codeReplies'
import * as api from '@/api/discountCodes'
import { takeCodeList } from '@/api/firstRequests'
import type { RequestOptions } from '@/api/http'
import {
  DISCOUNT_TYPES,
  normaliseCode,
  sameId,
  termsOf,
  type CodeId,
  type CodeTerms,
  type DeactivationMode,
  type DiscountCode,
} from '@/domain/discountCode'
import { DEFAULT_QUERY, PAGE_SIZE, filterCodes, sortCodes, type ListQuery } from '@/domain/listQuery'
import { useBackendStore } from './backend'
import { latestRequest } from './latestRequest'

export interface CodePage {
  codes: DiscountCode[]
  /** How many codes match, over all pages. */
  total: number
}

export const useDiscountCodeStore = defineStore('discountCodes', () => {
  const backend = useBackendStore()
  const list = latestRequest<CodeList>()
  const all = computed(() => list.data.value?.codes ?? [])

  /** A copy of the list's URL, which also lets a form lead back to where the admin was. */
  const query = shallowRef<ListQuery>(DEFAULT_QUERY)
  const sort = computed(() => query.value.sort)
  const sorted = computed(() => sortCodes(all.value, sort.value))

  const page = computed((): CodePage | undefined => {
    if (!list.data.value) return undefined
    const matching = filterCodes(sorted.value, query.value, backend.today)
    const start = (query.value.page - 1) * PAGE_SIZE
    return { codes: matching.slice(start, start + PAGE_SIZE), total: matching.length }
  })

  const types = computed(() => [...new Set([...DISCOUNT_TYPES, ...all.value.map((code) => code.discount_type)])])
  const unreadable = computed(() => list.data.value?.unreadable ?? [])
  const spellings = computed(() => new Set(all.value.map((code) => normaliseCode(code.discount_code))))

  const refresh = (options?: RequestOptions): Promise<void> =>
    list.run((signal) => takeCodeList({ ...options, signal }))

  function changeList(change: (codes: DiscountCode[]) => DiscountCode[]): void {
    if (list.data.value) list.data.value = { ...list.data.value, codes: change(all.value) }
    // A list that was asked for before this change would undo it.
    if (list.isLoading.value) void refresh()
  }

  const replace = (code: DiscountCode): void =>
    changeList((codes) => codes.map((held) => (sameId(held.id, code.id) ? code : held)))

  /** Whether a code other than `except` is known to be spelled so. The backend has the last word. */
  const isTaken = (spelling: string, except?: DiscountCode): boolean =>
    spellings.value.has(spelling) && !(except && normaliseCode(except.discount_code) === spelling)

  async function fetchOne(id: CodeId, options?: RequestOptions): Promise<DiscountCode> {
    const code = await api.getCode(id, options)
    const held = all.value.find((candidate) => sameId(candidate.id, id))
    // Some backends count usage only in the list.
    return { ...code, usage_count: code.usage_count ?? held?.usage_count, is_used: code.is_used ?? held?.is_used }
  }

  async function create(terms: CodeTerms): Promise<void> {
    const created = await api.createCode(terms)
    changeList((codes) => (created ? [...codes.filter(({ id }) => !sameId(id, created.id)), created] : codes))
  }

  async function update(code: DiscountCode, terms: CodeTerms, mode?: DeactivationMode): Promise<void> {
    replace(await api.updateCode(code, terms, mode))
  }

  /** A PUT replaces every term, so this reads the code first: the list's copy may be old. */
  async function deactivate(id: CodeId, mode?: DeactivationMode): Promise<void> {
    const code = await fetchOne(id)
    await update(code, { ...termsOf(code), status: 'Inactive' }, mode)
  }

  async function remove(id: CodeId): Promise<void> {
    await api.deleteCode(id).catch((error: unknown) => {
      // Already gone is what was asked for.
      if (!failedWith(error, 'not_found')) throw error
    })
    changeList((codes) => codes.filter((code) => !sameId(code.id, id)))
  }

  const { error, isLoading } = list
  return {
    query,
    page,
    types,
    unreadable,
    error,
    isLoading,
    refresh,
    isTaken,
    fetchOne,
    create,
    update,
    deactivate,
    remove,
  }
})
