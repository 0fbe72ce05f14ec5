// A commit that waits for a synchronous standby obeys no time limit, and does not notice that its client has gone.
// Closing the connection would leave that session behind and open another, until PostgreSQL refuses everyone.
// Cancelling the wait would show the write as done while no standby has it. So the connection keeps its place in the
// pool until the commit is answered, or until PostgreSQL says that no commit is waiting, as after a lost link.
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'kysely'
import type { Sql } from '../../db/database'

const ASK_EVERY_MS = 1000

interface Wait {
  ending: AbortController
  /** When the commit was last known to be waiting. */
  seenAt: number
}

export interface OverdueCommits {
  /** Resolves when the connection that awaits this answer may be closed. Never fails. */
  waitOut: (answer: Promise<unknown>) => Promise<void>
  /** Whether one of them was seen waiting a moment ago. */
  areStalled: () => boolean
  /** Stops waiting for all of them. */
  end: () => void
}

/** It asks about every instance's commits, since behind a pooler nobody knows which session was theirs. */
async function hasWaitingCommit(from: Sql, atLeastMs: number): Promise<boolean> {
  // Where a session's activity is hidden or not tracked, all that shows is that it has written something.
  const { rows } = await sql`select 1 from pg_stat_activity
    where datname = current_database() and application_name = current_setting('application_name')
      and backend_xid is not null
      and (query_start is null or (query = 'commit' and query_start < now() - ${atLeastMs} * interval '1 ms'))
    limit 1`.execute(from)
  return rows.length > 0
}

/** `from` must have connections of its own. A commit that has waited less than `slowMs` is taken for a healthy one. */
export function overdueCommits(from: Sql, slowMs: number): OverdueCommits {
  const waits = new Set<Wait>()
  let hasEnded = false

  async function askUntilGone(wait: Wait): Promise<void> {
    for (;;) {
      const isWaiting = await hasWaitingCommit(from, slowMs).catch(() => 'unknown' as const)
      if (isWaiting === false) return
      if (isWaiting === true) wait.seenAt = performance.now()
      await sleep(ASK_EVERY_MS, undefined, { signal: wait.ending.signal })
    }
  }

  return {
    async waitOut(answer) {
      if (hasEnded) return
      const wait: Wait = { ending: new AbortController(), seenAt: performance.now() }
      waits.add(wait)
      await Promise.race([answer, askUntilGone(wait), once(wait.ending.signal, 'abort')]).catch(() => {})
      wait.ending.abort()
      waits.delete(wait)
    },
    areStalled: () => [...waits].some(({ seenAt }) => performance.now() - seenAt < 3 * ASK_EVERY_MS),
    end() {
      hasEnded = true
      for (const { ending } of waits) ending.abort()
    },
  }
}
