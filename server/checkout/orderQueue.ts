// Orders that arrive together share one transaction, since locks, round trips and the commit are most of an order's
// cost. With a transaction each, one busy code on PostgreSQL was redeemed at about 0.3 times the rate.
import { yieldToEventLoop, type Database } from '../db/database'
import { HttpError } from '../HttpError'
import type { OrderRecord } from '../orderStore/orderRecord'
import type { PendingOrder } from './pendingOrder'
import { placeTogether } from './placeTogether'

const MOST_TOGETHER = 64

/** With two, PostgreSQL works on one while this process prices the other. On SQLite they take turns. */
const TRANSACTIONS_AT_ONCE = 2

/** A transaction that takes longer is probably waiting for a lock. The next may not need that lock, so it starts. */
const STALLED_MS = 100

interface QueuedOrder extends PendingOrder {
  resolve: (record: OrderRecord) => void
  reject: (error: unknown) => void
}

interface Queue {
  waiting: QueuedOrder[]
  running: number
}

const queues = new WeakMap<Database, Queue>()

/** Resolves once the order is committed. Rejects with an `HttpError` if it is refused. */
export function queueOrder(order: PendingOrder): Promise<OrderRecord> {
  const { db } = order.ctx
  const queue = queues.get(db) ?? { waiting: [], running: 0 }
  queues.set(db, queue)
  return new Promise((resolve, reject) => {
    queue.waiting.push({ ...order, resolve, reject })
    if (queue.running < TRANSACTIONS_AT_ONCE) void drain(db, queue)
  })
}

async function drain(db: Database, queue: Queue): Promise<void> {
  queue.running++
  while (queue.waiting.length > 0) {
    // Lets the requests that have arrived meanwhile join the queue.
    await yieldToEventLoop()
    const orders = takeNext(queue)
    if (orders.length > 0) await untilDoneOrStalled(placeAndAnswer(db, orders))
  }
  queue.running--
}

/** At most one order of each company, since a company's next order is priced by what this one stores. */
function takeNext(queue: Queue): QueuedOrder[] {
  const byCompany = new Map<string, QueuedOrder>()
  const left: QueuedOrder[] = []
  for (const order of queue.waiting) {
    const companyId = String(order.request.companyId)
    if (byCompany.has(companyId) || byCompany.size === MOST_TOGETHER) left.push(order)
    else byCompany.set(companyId, order)
  }
  queue.waiting = left
  return [...byCompany.values()]
}

/** Never rejects: each order's caller hears its own outcome, and none before the commit. */
async function placeAndAnswer(db: Database, orders: readonly QueuedOrder[]): Promise<void> {
  const isShared = orders.length > 1
  try {
    // Orders that share a transaction give up on a lock early, because each is then tried alone with the usual wait.
    const outcomes = await db.write((tx) => placeTogether(db, tx, orders), isShared ? 'noRetry' : 'short')
    for (const [index, outcome] of outcomes.entries()) {
      if (outcome instanceof HttpError) orders[index]?.reject(outcome)
      else orders[index]?.resolve(outcome)
    }
  } catch (error) {
    // One order's locked code, or its repeated order_id, must not fail the others. So each is tried again alone.
    if (isShared && !db.isOutage(error)) for (const order of orders) void placeAndAnswer(db, [order])
    else for (const { reject } of orders) reject(error)
  }
}

function untilDoneOrStalled(work: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, STALLED_MS)
    void work.then(resolve).finally(() => clearTimeout(timer))
  })
}
