// A database with a full disk or a stalled standby still answers reads, so health has to try a write: the probe.
import type { Database } from './database'
import { DiskError } from './outages'

/** Health needs no credential, so asking often must not cost a commit each time. */
const SUCCESS_LASTS_MS = 1000

/** A disk that has just refused an order may still have room for one page. This is more than an order needs. */
const BYTES_AFTER_DISK_ERROR = 512 * 1024

/** Commits a write that changes no data, and that needs this much more room on the disk. */
export type Probe = (extraBytes: number) => Promise<void>

export interface WriteHealth {
  /** Fails unless a write has just worked. Callers that ask together share one probe. */
  check: () => Promise<void>
  /** What the last probe or disk error said, until a probe succeeds. */
  lastFailure: () => unknown
  /** Wraps a way to write, so that its disk errors also fail the health check. */
  watch: (write: Database['write']) => Database['write']
}

export function writeHealth(probe: Probe): WriteHealth {
  let failure: unknown
  let succeededAt = -Infinity
  let probing: Promise<void> | undefined

  async function runProbe(): Promise<void> {
    const earlier = failure
    try {
      await probe(earlier instanceof DiskError ? BYTES_AFTER_DISK_ERROR : 0)
    } catch (error) {
      failure = error
      throw error
    }
    // A real write may have failed meanwhile.
    if (failure !== earlier) throw failure
    failure = undefined
    succeededAt = performance.now()
  }

  return {
    async check() {
      if (!failure && performance.now() - succeededAt < SUCCESS_LASTS_MS) return
      await (probing ??= runProbe().finally(() => (probing = undefined)))
    },
    lastFailure: () => failure,
    watch: (write) => (work, limits) =>
      write(work, limits).catch((error: unknown) => {
        if (error instanceof DiskError) failure = error
        throw error
      }),
  }
}
