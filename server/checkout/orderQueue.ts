// Orders that arrive together are placed together. They share their locks, their statements and their commit, which
// are most of an order's cost, and all of the wait in a flash sale. Nobody hears an outcome before that commit.
import type { AppContext } from '../context'
import { yieldToEventLoop, type Database } from '../db/database'
import type { HttpError } from '../HttpError'
import type { OrderRecord } from '../orderStore/orderRecord'
import type { OrderRequest } from '../orderStore/orderRequest'
import { placeTogether, type PendingOrder } from './placeTogether'

const MOST_IN_A_GROUP = 64
/** With two, PostgreSQL works on one while this process prices the other. */
const GROUPS_AT_ONCE = { sqlite: 1, postgres: 2 }
/** A group that takes longer is probably waiting for a lock, which the next may not need. */
const STALLED_MS = 100

type Outcome = OrderRecord | HttpError

interface Waiting extends PendingOrder {
  resolve: (outcome: Outcome) => void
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
    outcomes.forEach((outcome, index) => group[index]?.resolve(outcome))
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

/** Gives the stored order, or its refusal. */
export function queueOrder(ctx: AppContext, request: OrderRequest): Promise<Outcome> {
  const { db } = ctx
  const queue = queues.get(db) ?? { waiting: [], running: 0 }
  queues.set(db, queue)
  return new Promise((resolve, reject) => {
    queue.waiting.push({ ctx, request, resolve, reject })
    if (queue.running < GROUPS_AT_ONCE[db.engine]) void drain(db, queue)
  })
}
