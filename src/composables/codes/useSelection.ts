import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import type { CodeId, DiscountCode } from '@/domain/codes/discountCode'
import { filterOf } from '@/domain/codes/listQuery'
import { messagesOf } from '@/i18n/message'
import english from '@/locales/en/codeList'
import type { Target } from '@/stores/campaigns/manyCodes'
import { useDiscountCodeStore } from '@/stores/codes/discountCodes'
import { useToastStore } from '@/stores/shared/toasts'

const message = messagesOf(english)

export interface Selection {
  target: ComputedRef<Target | undefined>
  has: (code: DiscountCode) => boolean
  set: (codes: readonly DiscountCode[], isPicked: boolean) => void
  /** Everything that matches the filter, and not only the rows on screen. */
  pickEverything: () => void
  clear: () => void
}

/** The rows picked for a bulk action. It lasts across pages, and ends when the filter changes. */
export function useSelection(): Selection {
  const store = useDiscountCodeStore()
  const toasts = useToastStore()
  const picked = shallowRef(new Map<CodeId, DiscountCode>())
  const isEverything = shallowRef(false)

  function clear(): void {
    if (picked.value.size > 0) picked.value = new Map()
    isEverything.value = false
  }
  watch(() => JSON.stringify(filterOf(store.query)), clear)

  const target = computed((): Target | undefined => {
    if (isEverything.value) return { filter: filterOf(store.query) }
    // The copy on screen is the fresher.
    const codes = [...picked.value.values()].map((code) => store.page?.codes.find(({ id }) => id === code.id) ?? code)
    return codes.length > 0 ? { codes } : undefined
  })

  return {
    pickEverything: () => (isEverything.value = true),
    target,
    clear,
    has: (code) => isEverything.value || picked.value.has(code.id),
    set(codes, isPicked) {
      if (isEverything.value && codes.length === 1) toasts.show(message('list.selectionNarrowed'))
      const next = new Map(isEverything.value ? store.page?.codes.map((code) => [code.id, code]) : picked.value)
      for (const code of codes)
        if (isPicked) next.set(code.id, code)
        else next.delete(code.id)
      picked.value = next
      isEverything.value = false
    },
  }
}
