import { setTimeout as sleep } from 'node:timers/promises'
import type { Logger } from 'pino'
import { clearUnfinishedInsert } from '../../codeStore/codeTransactions'
import type { Database } from '../../db/database'
import { faultFields } from '../monitoring/log'

const SWEEP_EVERY_MS = 5000

/** Removes the hidden rows of a failed batch or import: at the start, and whenever there are some. */
export function startStagingSweeper(db: Database, log: Logger): { stop: () => Promise<void> } {
  const stopping = new AbortController()

  async function sweepUntilStopped(): Promise<void> {
    while (!stopping.signal.aborted) {
      await clearUnfinishedInsert(db).catch((error: unknown) =>
        log.error(faultFields(error), 'an unfinished batch or import was not cleared'),
      )
      await sleep(SWEEP_EVERY_MS, undefined, { signal: stopping.signal }).catch(() => {})
    }
  }

  const sweeping = sweepUntilStopped()
  return {
    stop() {
      stopping.abort()
      return sweeping
    },
  }
}
