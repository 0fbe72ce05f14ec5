import { onWatcherCleanup, watch } from 'vue'
import { useTabReturn } from '@/ui/composables/useTabReturn'
import { useBackendStore } from '@/ui/stores/backend'
import { useDiscountCodeStore } from '../stores/discountCodes'

const TYPING_PAUSE_MS = 150

/** Keeps the list current while it is on screen. */
export function useListRefresh(): void {
  const backend = useBackendStore()
  const store = useDiscountCodeStore()

  store.clearStalePage()
  void store.refresh()
  useTabReturn(() => void store.refresh({ quiet: true }))

  watch(
    () => store.query,
    (query, previous) => {
      if (!backend.isFull) return
      const timer = setTimeout(() => void store.refresh(), query.q === previous.q ? 0 : TYPING_PAUSE_MS)
      onWatcherCleanup(() => clearTimeout(timer))
    },
  )
}
