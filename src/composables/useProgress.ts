import { onScopeDispose, ref, watch, type Ref } from 'vue'
import { requestsInFlight } from '@/api/activity'

const BRIDGE_MS = 300

/** True while requests are in flight, and across gaps too short to be worth a flicker. */
export function useProgress(): Ref<boolean> {
  const isBusy = ref(requestsInFlight.value > 0)
  let timer: ReturnType<typeof setTimeout> | undefined
  watch(
    requestsInFlight,
    (count) => {
      clearTimeout(timer)
      if (count > 0) isBusy.value = true
      else timer = setTimeout(() => (isBusy.value = false), BRIDGE_MS)
    },
    { flush: 'sync' },
  )
  onScopeDispose(() => clearTimeout(timer))
  return isBusy
}
