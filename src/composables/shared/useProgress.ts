import { onScopeDispose, ref, type Ref } from 'vue'
import { watchRequests } from '@/api/client/inFlight'

const BRIDGE_MS = 300

/** True while requests are in flight, and across gaps too short to be worth a flicker. */
export function useProgress(): Ref<boolean> {
  const isBusy = ref(false)
  let timer: ReturnType<typeof setTimeout> | undefined
  const stop = watchRequests((count) => {
    clearTimeout(timer)
    if (count > 0) isBusy.value = true
    else timer = setTimeout(() => (isBusy.value = false), BRIDGE_MS)
  })
  onScopeDispose(() => {
    stop()
    clearTimeout(timer)
  })
  return isBusy
}
