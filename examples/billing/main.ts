import { setTimeout as sleep } from 'node:timers/promises'
import type { CodeTerms, Order, Refund } from './api.d.ts'
import { connect, replyOf, retrying } from './client.ts'
import { startReceiver } from './receiver.ts'
import { billSubscription } from './subscription.ts'

const CODE: CodeTerms = {
  name: 'Startups',
  discount_code: 'STARTUP3',
  discount_type: 'introductory_period',
  duration_type: 'invoices',
  duration_value: 3,
  discount_amount_type: 'percentage',
  discount_value: 30,
  discount_amount_cap: 2000,
  discount_number_cap: 100,
}

const BETTER_CODE: CodeTerms = {
  name: 'Loyalty',
  discount_code: 'LOYAL50',
  discount_type: 'onboarding',
  discount_amount_type: 'percentage',
  discount_value: 50,
  discount_number_cap: 100,
}

const WEBHOOKS_WITHIN_MS = 30_000

const bdt = (amount: number): string => amount.toFixed(2).padStart(7)

function lineOf(reply: Order | Refund): string {
  const { order_id, amount, discount_amount, total } = reply
  const label = 'refund_id' in reply ? reply.refund_id : reply.status
  return `${order_id}  ${label.padEnd(7)}  ${bdt(amount)} - ${bdt(discount_amount)} = ${bdt(total)}`
}

/** A hold has none until it is confirmed. A reissue has its own, and one for the order that it voids. */
function webhooksOf(reply: Order | Refund): number {
  if ('refund_id' in reply) return 1
  if (reply.status === 'held') return 0
  return reply.status === 'applied' && reply.replaces ? 2 : 1
}

export async function main(url: string, keys: { admin: string; billing: string }, print = console.log): Promise<void> {
  const receiver = await startReceiver()
  try {
    // An admin does these once, usually in the panel.
    const admin = connect(url, keys.admin)
    for (const body of [CODE, BETTER_CODE]) await replyOf(admin.POST('/api/discount-codes', { body }))
    const endpoint = await replyOf(
      admin.POST('/api/webhooks', {
        body: { url: receiver.url, events: ['order.applied', 'order.refunded', 'order.voided'] },
      }),
    )
    receiver.secret = endpoint.secret

    let expected = 0
    await billSubscription(connect(url, keys.billing, retrying), (step, reply) => {
      print(`${step.padEnd(8)}  ${lineOf(reply)}`)
      expected += webhooksOf(reply)
    })

    const deadline = Date.now() + WEBHOOKS_WITHIN_MS
    while (receiver.events.size < expected) {
      if (Date.now() > deadline) throw new Error(`Only ${receiver.events.size} of ${expected} webhooks came.`)
      await sleep(50)
    }
    // They come in any order.
    const received = [...receiver.events.values()].map(({ type, data }) => `${data.order_id}  ${type}`)
    for (const line of received.sort()) print(`Webhook   ${line}`)
  } finally {
    receiver.close()
  }
}
