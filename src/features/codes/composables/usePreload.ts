import { useTimeoutFn } from '@vueuse/core'
import { watch, type WatchSource } from 'vue'

/** Fetches a part of the panel some time after `isReady` turns true, so that it is there when it is needed. */
export function usePreload(isReady: WatchSource<boolean>, delayMs: number, load: () => Promise<unknown>): void {
  // A failure is reported when the part is really needed.
  const timer = useTimeoutFn(() => void load().catch(() => {}), delayMs, { immediate: false })
  watch(isReady, (ready) => ready && timer.start(), { immediate: true })
}
