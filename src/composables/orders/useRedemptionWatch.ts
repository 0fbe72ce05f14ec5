import { onScopeDispose, ref, type Ref } from 'vue'

const WATCH_SECONDS = 60
const POLL_SECONDS = 3

/** Something that rises with each redemption, and a way to tell of the latest. */
export interface PollResult {
  mark: number
  text: string
  /** A best guess, for when the first requests failed and there is no earlier mark to compare with. */
  seemsNew: boolean
}

export interface RedemptionWatch {
  state: Ref<'watching' | 'redeemed' | 'ended'>
  secondsLeft: Ref<number>
  /** The latest request failed. The watch goes on. */
  isFailing: Ref<boolean>
  news: Ref<string>
  start: () => void
}

/** Asks at once and then every 3 s, one request at a time, until a redemption arrives or a minute has passed. */
export function useRedemptionWatch(look: (signal: AbortSignal) => Promise<PollResult>): RedemptionWatch {
  const state: RedemptionWatch['state'] = ref('watching')
  const secondsLeft = ref(WATCH_SECONDS)
  const isFailing = ref(false)
  const news = ref('')
  // Kept between watches, so that a redemption made in the pause is still announced.
  let lastMark: number | undefined
  let timer: ReturnType<typeof setInterval> | undefined
  let inFlight: AbortController | undefined

  function stop(): void {
    clearInterval(timer)
    inFlight?.abort()
    inFlight = undefined
  }

  async function poll(): Promise<void> {
    if (inFlight) return
    const { signal } = (inFlight = new AbortController())
    const result = await look(signal).catch(() => undefined)
    if (signal.aborted) return
    inFlight = undefined
    const wasFailing = isFailing.value
    isFailing.value = !result
    if (!result) return
    if (lastMark === undefined ? wasFailing && result.seemsNew : result.mark > lastMark) {
      stop()
      news.value = result.text
      state.value = 'redeemed'
    }
    lastMark = result.mark
  }

  function start(): void {
    stop()
    state.value = 'watching'
    secondsLeft.value = WATCH_SECONDS
    // By the clock, because a browser slows the timers of a hidden tab.
    const endsAt = performance.now() + WATCH_SECONDS * 1000
    let ticks = 0
    timer = setInterval(() => {
      secondsLeft.value = Math.max(0, Math.round((endsAt - performance.now()) / 1000))
      if (secondsLeft.value === 0) {
        stop()
        state.value = 'ended'
      } else if (++ticks % POLL_SECONDS === 0) void poll()
    }, 1000)
    void poll()
  }

  start()
  onScopeDispose(stop)
  return { state, secondsLeft, isFailing, news, start }
}
