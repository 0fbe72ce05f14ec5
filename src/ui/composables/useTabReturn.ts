import { useEventListener } from '@vueuse/core'

// Coming back to a tab fires both events.
const SAME_RETURN_MS = 500

/** Calls back when the admin returns to this tab or window. */
export function useTabReturn(callback: () => void): void {
  let calledAt = -Infinity
  function onReturn(): void {
    if (document.visibilityState === 'hidden' || performance.now() - calledAt < SAME_RETURN_MS) return
    calledAt = performance.now()
    callback()
  }
  useEventListener(window, 'focus', onReturn)
  useEventListener(document, 'visibilitychange', onReturn)
}
