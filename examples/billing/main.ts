import { setTimeout as sleep } from 'node:timers/promises'
import type { CodeTerms, Order } from './api.d.ts'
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

const WEBHOOKS_WITHIN_MS = 30_000

const bdt = (amount: number): string => amount.toFixed(2).padStart(7)

const lineOf = ({ order_id, status, amount, discount_amount, total }: Order): string =>
  `${order_id}  ${status.padEnd(7)}  ${bdt(amount)} - ${bdt(discount_amount)} = ${bdt(total)}`

export async function main(url: string, keys: { admin: string; billing: string }, print = console.log): Promise<void> {
  const receiver = await startReceiver()
  try {
    // An admin does these two once, usually in the panel.
    const admin = connect(url, keys.admin)
    await replyOf(admin.POST('/api/discount-codes', { body: CODE }))
    const endpoint = await replyOf(
      admin.POST('/api/webhooks', { body: { url: receiver.url, events: ['order.applied', 'order.voided'] } }),
    )
    receiver.secret = endpoint.secret

    let expected = 0
    await billSubscription(connect(url, keys.billing, retrying), (step, order) => {
      print(`${step.padEnd(8)}  ${lineOf(order)}`)
      if (order.status !== 'held') expected++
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
