// Sends what is due, in rounds: each stores the outcomes so far and leases more, in one short transaction.
// So it takes one connection from checkout, however many tries are under way.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Logger } from 'pino'
import { TRIES_AT_ONCE } from '@/domain/webhooks/throttle'
import { createContext, type Actor, type AppContext, type Services } from '../../context'
import { reviewAlertsIfDue } from '../../outbox/alertReview'
import { recordAttempts, type Attempt } from '../../webhooks/attempts'
import { leaseDue, pruneDeliveries, webhooksWithDue, type Lease } from '../../webhooks/queue'
import { createSender, type SenderOptions } from './webhookSender'

const PAUSE_MS = { busy: 15, idle: 500, alerts: 2000, pruning: 3_600_000, afterFault: 3000, stopping: 2000 }

/** All that it writes in the history is a pause that a receiver asked for. */
const RECEIVER: Actor = { label: 'webhook receiver', role: 'viewer' }

export interface Deliverer {
  /** Gives the tries under way a moment, and hands the rest back for any instance to send. */
  stop: () => Promise<void>
}

export function startDeliverer(services: Services, { log, ...options }: SenderOptions & { log: Logger }): Deliverer {
  const sender = createSender(options)
  const stopping = new AbortController()
  const underWay = new Map<Lease, Promise<void>>()
  const finished: Attempt[] = []
  const context = (): AppContext => createContext(services, RECEIVER)

  // Never the URL, a secret or the reply.
  function logFault(error: unknown): void {
    log.error({ error: error instanceof Error ? error.stack : String(error) }, 'webhook work failed')
  }

  async function attempt(lease: Lease): Promise<void> {
    const outcome = await sender.send(lease).catch((error: Error) => {
      logFault(error.name)
      return { response_status: null, error: 'connection' as const }
    })
    if (!underWay.delete(lease)) return
    finished.push({ lease, outcome })
    if (outcome.error)
      log.warn(
        { webhook: lease.webhook_id, delivery: lease.id, attempt: lease.attempts, ...outcome },
        'webhook not delivered',
      )
  }

  const roomFor = (webhookId: number): number =>
    TRIES_AT_ONCE - [...underWay.keys()].filter(({ webhook_id }) => webhook_id === webhookId).length

  async function recordAndLease(webhookIds: readonly number[]): Promise<Lease[]> {
    const attempts = [...finished]
    if (attempts.length + webhookIds.length === 0) return []
    const leases = await services.db.write(async (tx) => {
      // Read here, so that a wait for the transaction does not come out of the lease.
      const ctx = context()
      await recordAttempts(ctx, tx, attempts)
      const leased: Lease[] = []
      for (const id of webhookIds) leased.push(...(await leaseDue(ctx, tx, id, roomFor(id))))
      return leased
    }, 'short')
    finished.splice(0, attempts.length)
    return leases
  }

  let polledAt = -Infinity

  async function round(): Promise<number> {
    // While tries are under way it looks often for their outcomes, but asks the database no more than when idle.
    if (finished.length > 0 || performance.now() - polledAt >= PAUSE_MS.idle) {
      polledAt = performance.now()
      const due = (await webhooksWithDue(context())).filter((id) => roomFor(id) > 0)
      for (const lease of await recordAndLease(due))
        if (stopping.signal.aborted) finished.push({ lease })
        else underWay.set(lease, attempt(lease))
    }
    return underWay.size + finished.length > 0 ? PAUSE_MS.busy : PAUSE_MS.idle
  }

  /** The work says how long to pause after it. */
  async function repeat(work: () => Promise<number>): Promise<void> {
    while (!stopping.signal.aborted) {
      const pause = await work().catch((error: unknown) => {
        logFault(error)
        return PAUSE_MS.afterFault
      })
      await sleep(pause, undefined, { signal: stopping.signal }).catch(() => {})
    }
  }

  const loops = [
    repeat(round),
    repeat(() => reviewAlertsIfDue(context()).then(() => PAUSE_MS.alerts)),
    repeat(async () => ((await pruneDeliveries(context())) ? PAUSE_MS.busy : PAUSE_MS.pruning)),
  ]

  const briefly = (work: Promise<unknown>): Promise<unknown> =>
    Promise.race([work, sleep(PAUSE_MS.stopping, undefined, { ref: false })])

  return {
    async stop() {
      stopping.abort()
      await briefly(Promise.all([...loops, ...underWay.values()]))
      for (const lease of underWay.keys()) finished.push({ lease })
      underWay.clear()
      sender.close()
      // If this fails too, their leases run out.
      await briefly(recordAndLease([]).catch(logFault))
    },
  }
}
