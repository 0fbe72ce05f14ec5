import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import type { CodeId, DiscountCode } from '@/domain/codes/discountCode'
import { filterOf } from '@/domain/codes/listQuery'
import type { SelectedCodes } from '../api/selectedCodes'
import { useDiscountCodeStore } from '../stores/discountCodes'

export interface Selection {
  target: ComputedRef<SelectedCodes | undefined>
  has: (code: DiscountCode) => boolean
  set: (codes: readonly DiscountCode[], isPicked: boolean) => void
  /** Everything that matches the filter, and not only the rows on screen. */
  selectAll: () => void
  /** For a code that is gone. */
  forget: (code: DiscountCode) => void
  clear: () => void
}

/** The rows picked for a bulk action. It lasts across pages, and ends when the filter changes. */
export function useSelection(): Selection {
  const store = useDiscountCodeStore()
  const isAllSelected = shallowRef(false)
  // The rows that were picked or, once everything is, the rows that were left out.
  const marked = shallowRef(new Map<CodeId, DiscountCode>())

  function startFrom(everything: boolean): void {
    if (marked.value.size > 0) marked.value = new Map()
    isAllSelected.value = everything
  }
  const clear = (): void => startFrom(false)
  watch(() => JSON.stringify(filterOf(store.query)), clear)

  function mark(codes: readonly DiscountCode[], isMarked: boolean): void {
    const next = new Map(marked.value)
    for (const code of codes)
      if (isMarked) next.set(code.id, code)
      else next.delete(code.id)
    marked.value = next
  }

  const target = computed((): SelectedCodes | undefined => {
    if (isAllSelected.value) return { filter: filterOf(store.query), exceptIds: [...marked.value.keys()] }
    // The copy on screen is the fresher.
    const codes = [...marked.value.values()].map((code) => store.page?.codes.find(({ id }) => id === code.id) ?? code)
    return codes.length > 0 ? { codes } : undefined
  })

  return {
    selectAll: () => startFrom(true),
    target,
    clear,
    has: (code) => marked.value.has(code.id) !== isAllSelected.value,
    forget: (code) => mark([code], false),
    set(codes, isPicked) {
      mark(codes, isPicked !== isAllSelected.value)
      if (isAllSelected.value && store.page?.isExact && marked.value.size >= store.page.total) clear()
    },
  }
}
