import { useTimeoutFn } from '@vueuse/core'
import { onScopeDispose, ref, type Ref } from 'vue'
import { watchRequests } from '@/api/inFlight'

const HIDE_DELAY_MS = 300

/** True while requests are in flight, and across gaps too short to be worth a flicker. */
export function useProgress(): Ref<boolean> {
  const isBusy = ref(false)
  const ending = useTimeoutFn(() => (isBusy.value = false), HIDE_DELAY_MS, { immediate: false })
  onScopeDispose(
    watchRequests((count) => {
      if (count === 0) return ending.start()
      ending.stop()
      isBusy.value = true
    }),
  )
  return isBusy
}
