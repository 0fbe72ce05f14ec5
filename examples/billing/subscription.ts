import type { Client } from 'openapi-fetch'
import type { Order, PlaceOrderRequest, Refund, RefundOrderRequest, paths } from './api.d.ts'
import { replyOf } from './client.ts'

const company = { company_id: 'ACME', subscription_id: 'SUB-1' }
const PRO = [{ plan: 'pro', amount: 4999 }]
const BUSINESS = [{ plan: 'business', amount: 9999 }]

/** A day of the subscription's first, second or later month. It starts on the 1st of next month. */
function dayOf(month: number, day = 1): string {
  const now = new Date()
  return new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + month, day)).toISOString().slice(0, 10)
}

type Show = (step: string, reply: Order | Refund) => void

/** One company's invoices, with a code for 30% off three of them, up to 2000 each. */
export async function billSubscription(desk: Client<paths>, show: Show): Promise<void> {
  const invoice = (fields: Omit<PlaceOrderRequest, 'company_id'>): Promise<Order> =>
    replyOf(desk.POST('/api/orders', { body: { ...company, ...fields } }))
  const settle = (action: 'confirm' | 'void', { id }: Order): Promise<Order> =>
    replyOf(desk.POST(`/api/orders/{id}/${action}`, { params: { path: { id } } }))
  const refund = ({ id }: Order, body: RefundOrderRequest): Promise<Refund> =>
    replyOf(desk.POST('/api/orders/{id}/refunds', { params: { path: { id } }, body }))

  // The code is claimed now, and starts with the first invoice that it reduces.
  show('Trial', await invoice({ order_id: 'INV-1', lines: [{ plan: 'pro', amount: 0 }], codes: ['STARTUP3'] }))

  // Show the price, and hold it while the customer is at the wallet. If the payment fails, void the hold.
  const first = { lines: PRO, period_start: dayOf(1) }
  const { total } = await replyOf(desk.POST('/api/orders/preview', { body: { ...company, ...first } }))
  const held = await invoice({ order_id: 'INV-2', ...first, hold_seconds: 900, confirm_total: total })
  show('Checkout', held)
  show('Payment', await settle('confirm', held))

  // A renewal names no code. These are all raised today, so period_start says which month each pays for.
  const second = await invoice({ order_id: 'INV-3', lines: PRO, period_start: dayOf(2) })
  show('Renewal', second)

  // The plan changes half way through. Refund the unused half before discount, and credit the reply's total.
  show('Refund', await refund(second, { refund_id: 'CN-1', amount: 2499.5 }))

  // Half a month of the dearer plan. It shares the renewal's cap, and is not one of the three invoices.
  const proration = [{ plan: 'business', amount: 4999.5 }]
  show('Upgrade', await invoice({ order_id: 'INV-4', lines: proration, period_start: dayOf(2, 16), mid_cycle: true }))

  // This one is sent on the old plan by mistake. Its reissue voids it, and takes over its discount and its period.
  show('Renewal', await invoice({ order_id: 'INV-5', lines: PRO, period_start: dayOf(3) }))
  const reissued = await invoice({ order_id: 'INV-6', lines: BUSINESS, replaces: 'INV-5' })
  show('Reissue', reissued)

  // A void gives the discount its invoice back, which a refund does not.
  show('Void', await settle('void', reissued))

  // A better code is typed. It cannot combine with the running one, so it is refused unless it may replace that.
  const better = { codes: ['LOYAL50'], replace_running: true }
  show('New code', await invoice({ order_id: 'INV-7', lines: BUSINESS, period_start: dayOf(4), ...better }))
  show('Renewal', await invoice({ order_id: 'INV-8', lines: BUSINESS, period_start: dayOf(5) }))
}
