import { useIntervalFn } from '@vueuse/core'
import { onScopeDispose, ref, shallowRef, type Ref } from 'vue'
import type { Localizable } from '@/i18n/message'

const WATCH_SECONDS = 60
const POLL_SECONDS = 3

export interface PollResult {
  /** Rises with each redemption: the newest one's id, or on a five-route backend the usage count. */
  counter: number
  /** Describes the newest redemption. */
  text: Localizable
  /** A best guess, for when the first requests failed and there is no earlier counter to compare with. */
  seemsNew: boolean
}

export interface RedemptionWatch {
  state: Ref<'watching' | 'redeemed' | 'ended'>
  secondsLeft: Ref<number>
  /** The latest request failed. The watch goes on. */
  isFailing: Ref<boolean>
  announcement: Ref<Localizable>
  start: () => void
}

/** Asks at once and then every 3 s, one request at a time, until a redemption arrives or a minute has passed. */
export function useRedemptionWatch(fetchLatest: (signal: AbortSignal) => Promise<PollResult>): RedemptionWatch {
  const state: RedemptionWatch['state'] = ref('watching')
  const secondsLeft = ref(WATCH_SECONDS)
  const isFailing = ref(false)
  const announcement = shallowRef<Localizable>('')
  // Kept between watches, so that a redemption made in the pause is still announced.
  let lastCounter: number | undefined
  let inFlight: AbortController | undefined
  let endsAt = 0

  // Not useCountdown, which counts ticks: a browser slows the timers of a hidden tab.
  const countdown = useIntervalFn(() => {
    secondsLeft.value = Math.max(0, Math.round((endsAt - performance.now()) / 1000))
    if (secondsLeft.value === 0) finish('ended')
  }, 1000)
  const polling = useIntervalFn(poll, POLL_SECONDS * 1000)

  function finish(outcome: 'redeemed' | 'ended'): void {
    state.value = outcome
    countdown.pause()
    polling.pause()
    inFlight?.abort()
    inFlight = undefined
  }

  async function poll(): Promise<void> {
    if (inFlight) return
    const { signal } = (inFlight = new AbortController())
    const result = await fetchLatest(signal).catch(() => undefined)
    if (signal.aborted) return
    inFlight = undefined
    const wasFailing = isFailing.value
    isFailing.value = !result
    if (!result) return
    if (lastCounter === undefined ? wasFailing && result.seemsNew : result.counter > lastCounter) {
      announcement.value = result.text
      finish('redeemed')
    }
    lastCounter = result.counter
  }

  function start(): void {
    state.value = 'watching'
    secondsLeft.value = WATCH_SECONDS
    endsAt = performance.now() + WATCH_SECONDS * 1000
    countdown.resume()
    polling.resume()
    void poll()
  }

  start()
  onScopeDispose(() => inFlight?.abort())
  return { state, secondsLeft, isFailing, announcement, start }
}
