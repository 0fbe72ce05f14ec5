// Orders that arrive together are placed together. They share their locks, their statements and their commit, which
// are most of an order's cost, and all of the wait in a flash sale. Nobody hears an outcome before that commit.

import { yieldToEventLoop, type Database } from '../db/database'
import { HttpError } from '../HttpError'
import type { OrderRecord } from '../orderStore/orderRecord'
import type { PendingOrder } from './pendingOrder'
import { placeTogether } from './placeTogether'

const MOST_IN_A_GROUP = 64
/** With two, PostgreSQL works on one while this process prices the other. */
const GROUPS_AT_ONCE = { sqlite: 1, postgres: 2 }
/** A group that takes longer is probably waiting for a lock, which the next may not need. */
const STALLED_MS = 100

interface Waiting extends PendingOrder {
  resolve: (record: OrderRecord) => void
  reject: (error: unknown) => void
}

interface Queue {
  waiting: Waiting[]
  running: number
}

const queues = new WeakMap<Database, Queue>()

/** One order of each company, since a company's next order is priced by what this one stores. */
function takeGroup(queue: Queue): Waiting[] {
  const group = new Map<string, Waiting>()
  queue.waiting = queue.waiting.filter((order) => {
    const company = String(order.request.companyId)
    const mustWait = group.has(company) || group.size === MOST_IN_A_GROUP
    if (!mustWait) group.set(company, order)
    return mustWait
  })
  return [...group.values()]
}

async function place(db: Database, group: readonly Waiting[]): Promise<void> {
  const isShared = group.length > 1
  try {
    const outcomes = await (isShared ? db.writeShared : db.writeSmall)((tx) => placeTogether(db, tx, group))
    outcomes.forEach((outcome, index) =>
      outcome instanceof HttpError ? group[index]?.reject(outcome) : group[index]?.resolve(outcome),
    )
  } catch (error) {
    // One order's locked code, or its taken order_id, must not decide the others'.
    if (isShared && !db.isOutage(error)) for (const order of group) void place(db, [order])
    else for (const { reject } of group) reject(error)
  }
}

async function drain(db: Database, queue: Queue): Promise<void> {
  queue.running++
  while (queue.waiting.length > 0) {
    // The requests that have arrived meanwhile join the queue.
    await yieldToEventLoop()
    const group = takeGroup(queue)
    if (group.length === 0) break
    await new Promise<void>((next) => {
      const stalled = setTimeout(next, STALLED_MS)
      void place(db, group).then(() => {
        clearTimeout(stalled)
        next()
      })
    })
  }
  queue.running--
}

/** Resolves once the order is committed. Rejects with an `HttpError` if it is refused. */
export function queueOrder({ ctx, request }: PendingOrder): Promise<OrderRecord> {
  const { db } = ctx
  const queue = queues.get(db) ?? { waiting: [], running: 0 }
  queues.set(db, queue)
  return new Promise((resolve, reject) => {
    queue.waiting.push({ ctx, request, resolve, reject })
    if (queue.running < GROUPS_AT_ONCE[db.engine]) void drain(db, queue)
  })
}
