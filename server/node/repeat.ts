import { setTimeout as sleep } from 'node:timers/promises'

export interface Repeating {
  /** Resolves when the work that is under way has ended. */
  stop: () => Promise<void>
}

/** Does the work now, and again after each pause. It must not reject. */
export function repeat(pauseMs: number, work: () => Promise<void>): Repeating {
  const stopping = new AbortController()

  async function untilStopped(): Promise<void> {
    while (!stopping.signal.aborted) {
      await work()
      await sleep(pauseMs, undefined, { signal: stopping.signal }).catch(() => {})
    }
  }

  const running = untilStopped()
  return {
    stop() {
      stopping.abort()
      return running
    },
  }
}
