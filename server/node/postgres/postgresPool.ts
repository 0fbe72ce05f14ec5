import pg from 'pg'
import { answerWithin, UnconfirmedWriteError, UnreachableError } from '../../db/outages'
import { statementNames } from '../../db/statements'
import type { OverdueCommits } from './postgresCommits'
import type { Limits, TimeLimits } from './postgresLimits'

// SQL_ASCII converts nothing, so UTF-8 comes back as it went in.
const ENCODINGS = ['UTF8', 'SQL_ASCII']

/** A connection, on loan from its pool. */
export interface Link {
  /** Behind a pooler, each transaction may run in another session, so nothing can be left in one. */
  isPooled: boolean
  query: (text: string, values: readonly unknown[], limits: Limits) => Promise<pg.QueryResult>
  begin: (limits: Limits) => Promise<void>
  /** Closes the connection when it is released. */
  discard: () => void
  release: () => void
}

export interface LinkPool {
  take: () => Promise<Link>
  /** Replaces each connection that is open now, before it is used again. */
  renew: () => void
  end: () => Promise<void>
}

const settingsOf = (scope: 'session' | 'local', settings: Record<string, string | number>): string =>
  Object.entries(settings)
    .map(([name, value]) => `set ${scope} ${name} = ${value}`)
    .join('; ')

function unreachable(cause: unknown): UnreachableError {
  const { message, code } = cause as NodeJS.ErrnoException
  return new UnreachableError(message || code, { cause })
}

export interface PoolOptions {
  max: number
  /** How many stay open while idle. */
  min?: number
  time: TimeLimits
  /** For a pool that writes. */
  overdue?: OverdueCommits
}

export function openPool(connectionString: string, { max, min, time, overdue }: PoolOptions): LinkPool {
  const always = {
    // A prepared statement that was planned while its table was small goes on scanning it until the next analyze. With
    // scans allowed, a redemption cost 2.9 times as much by a new database's 8000th order.
    enable_seqscan: 'off',
    // Compiling a query, or starting workers for it, takes longer than most of ours run.
    jit: 'off',
    max_parallel_workers_per_gather: 0,
    idle_in_transaction_session_timeout: time.idle,
  }
  // A session that loses its client halfway through a message is neither idle nor running, so only TCP can tell.
  const tcp = { tcp_keepalives_idle: `'${time.connect}ms'`, tcp_keepalives_interval: 3, tcp_keepalives_count: 3 }

  // pg gives a bigint as text. Ours are ids, counts and poisha, all far below 2^53.
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, Number)

  const pool = new pg.Pool({
    connectionString,
    types,
    max,
    min,
    keepAlive: true,
    keepAliveInitialDelayMillis: time.connect,
    application_name: 'discount-desk',
    // An idle connection whose link is silent never finishes closing.
    allowExitOnIdle: true,
    // The pool has one limit for both queueing and connecting, so the client is given its own.
    connectionTimeoutMillis: time.queue,
    Client: class extends pg.Client {
      constructor(config?: pg.ClientConfig) {
        super({ ...config, connectionTimeoutMillis: time.connect })
      }
    },
  })
  // Without a listener, a dropped connection would end the process. The next query reports it, and the pool replaces it.
  pool.on('error', () => {})
  pool.on('connect', (client) => client.on('error', () => {}))

  const known = new WeakMap<pg.PoolClient, { link: Link; generation: number }>()
  let generation = 0

  function linkOver(client: pg.PoolClient): Link {
    let isDiscarded = false
    let overdueCommit: Promise<void> | undefined

    function giveBack(): void {
      client.release(isDiscarded)
      if (isDiscarded) client.connection.stream.destroy()
    }

    const link: Link = {
      isPooled: true,
      async query(text, values, { statement }) {
        if (isDiscarded) throw new UnreachableError('the connection was lost')
        const answer = client.query({
          text,
          values: [...values],
          name: link.isPooled ? undefined : statementNames.get(text),
        })
        try {
          return await (statement ? answerWithin(statement + time.grace, answer) : answer)
        } catch (error) {
          if (error instanceof pg.DatabaseError && error.severity !== 'FATAL') throw error
          link.discard()
          // Whatever cut this one off has probably cut off the others.
          generation++
          const isTimeout = error instanceof UnreachableError
          if (!overdue || text !== 'commit' || !isTimeout) throw unreachable(error)
          overdueCommit = overdue.waitOut(answer)
          throw new UnconfirmedWriteError({ cause: error })
        }
      },
      async begin({ statement, lock }) {
        const settings = { ...(link.isPooled && always), statement_timeout: statement, lock_timeout: lock }
        // Named, because the locking relies on each statement seeing what was committed before it.
        await link.query(`begin isolation level read committed; ${settingsOf('local', settings)}`, [], time.read)
      },
      discard: () => void (isDiscarded = true),
      release: () => (overdueCommit ? void overdueCommit.then(giveBack) : giveBack()),
    }
    return link
  }

  async function setUp(client: pg.PoolClient, link: Link): Promise<void> {
    const { rows } = await link
      .query("select pg_backend_pid() as pid, current_setting('server_encoding') as encoding", [], time.read)
      .catch((error: unknown) => Promise.reject(unreachable(error)))
    const [{ pid, encoding }] = rows
    if (!ENCODINGS.includes(encoding))
      throw new Error(
        `The database's encoding is ${encoding}, which cannot hold all text. Use one made with "createdb --encoding UTF8 --template template0".`,
      )
    // PostgreSQL greets a client with its process id. A pooler has to make one up, however idle it is.
    link.isPooled = !('processID' in client && client.processID === pid)
    if (link.isPooled) return
    await link.query(
      settingsOf('session', { ...always, ...tcp, statement_timeout: time.read.statement }),
      [],
      time.read,
    )
  }

  async function take(): Promise<Link> {
    for (;;) {
      // Another write would only wait behind those, and be stored long after its caller was told that it failed.
      if (overdue?.areStalled()) throw new UnconfirmedWriteError()
      let client: pg.PoolClient
      try {
        client = await pool.connect()
      } catch (error) {
        throw unreachable(error)
      }
      const earlier = known.get(client)
      if (earlier?.generation === generation) return earlier.link
      if (earlier) {
        earlier.link.discard()
        earlier.link.release()
        continue
      }
      const link = linkOver(client)
      known.set(client, { link, generation })
      try {
        await setUp(client, link)
        return link
      } catch (error) {
        link.discard()
        link.release()
        throw error
      }
    }
  }

  async function end(): Promise<void> {
    overdue?.end()
    if (!pool.ending) await pool.end()
  }

  return { take, renew: () => void generation++, end }
}
