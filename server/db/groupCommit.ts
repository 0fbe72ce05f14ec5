import { CompiledQuery } from 'kysely'
import { yieldToEventLoop, type Database, type Sql } from './database'

const MOST_IN_A_GROUP = 64

const [SAVEPOINT, ROLL_BACK, RELEASE] = ['savepoint one', 'rollback to one', 'release one'].map((text) =>
  CompiledQuery.raw(text),
) as [CompiledQuery, CompiledQuery, CompiledQuery]

interface Waiting {
  work: (tx: Sql) => Promise<unknown>
  resolve: (value: unknown) => void
  reject: (error: unknown) => void
}

/** Runs one piece of work so that its failure undoes only itself. Returns a way to tell its caller the outcome. */
async function runApart(tx: Sql, { work, resolve, reject }: Waiting): Promise<() => void> {
  await tx.executeQuery(SAVEPOINT)
  const tell = await work(tx).then(
    (value) => () => resolve(value),
    async (error: unknown) => {
      // If even this fails, SQLite has given up the whole transaction, for the first error's reason.
      await tx.executeQuery(ROLL_BACK).catch(() => Promise.reject(error))
      return () => reject(error)
    },
  )
  await tx.executeQuery(RELEASE)
  return tell
}

/**
 * Lets the small writes that are waiting share one commit, since syncing the disk is most of their cost.
 * They still run one after another, and nobody hears any outcome before that commit is on disk.
 */
export function groupCommit(write: Database['write']): Database['write'] {
  const queue: Waiting[] = []
  let isDraining = false

  async function drain(): Promise<void> {
    isDraining = true
    while (queue.length > 0) {
      // The requests that have arrived meanwhile join the queue.
      await yieldToEventLoop()
      const group = queue.splice(0, MOST_IN_A_GROUP)
      const tells: (() => void)[] = []
      await write(async (tx) => {
        for (const waiting of group) tells.push(await runApart(tx, waiting))
      }).then(
        () => tells.forEach((tell) => tell()),
        (error: unknown) => group.forEach(({ reject }) => reject(error)),
      )
    }
    isDraining = false
  }

  return <T>(work: (tx: Sql) => Promise<T>) =>
    new Promise<T>((resolve, reject) => {
      queue.push({ work, resolve: resolve as Waiting['resolve'], reject })
      if (!isDraining) void drain()
    })
}
