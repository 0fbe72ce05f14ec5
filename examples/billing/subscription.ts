import type { Client } from 'openapi-fetch'
import type { Order, PlaceOrderRequest, paths } from './api.d.ts'
import { replyOf } from './client.ts'

const company = { company_id: 'ACME', subscription_id: 'SUB-1' }
const PRO = [{ plan: 'pro', amount: 4999 }]
const BUSINESS = [{ plan: 'business', amount: 9999 }]

/** One company's invoices, with a code for 30% off three of them, up to 2000 each. */
export async function billSubscription(desk: Client<paths>, show: (step: string, order: Order) => void): Promise<void> {
  const invoice = (fields: Omit<PlaceOrderRequest, 'company_id'>): Promise<Order> =>
    replyOf(desk.POST('/api/orders', { body: { ...company, ...fields } }))
  const settle = (action: 'confirm' | 'void', { id }: Order): Promise<Order> =>
    replyOf(desk.POST(`/api/orders/{id}/${action}`, { params: { path: { id } } }))

  // The code is claimed now, and starts with the first invoice that it reduces.
  show('Trial', await invoice({ order_id: 'INV-1', lines: [{ plan: 'pro', amount: 0 }], codes: ['STARTUP3'] }))

  // Show the price, and hold it while the customer is at the wallet. If the payment fails, void the hold.
  const { total } = await replyOf(desk.POST('/api/orders/preview', { body: { ...company, lines: PRO } }))
  const held = await invoice({ order_id: 'INV-2', lines: PRO, hold_seconds: 900, confirm_total: total })
  show('Checkout', held)
  show('Payment', await settle('confirm', held))

  // A renewal names no code.
  show('Renewal', await invoice({ order_id: 'INV-3', lines: PRO }))

  // Half a month of the dearer plan. It shares the renewal's cap, and is not one of the three invoices.
  show('Upgrade', await invoice({ order_id: 'INV-4', lines: [{ plan: 'business', amount: 2500 }], mid_cycle: true }))

  const third = await invoice({ order_id: 'INV-5', lines: BUSINESS })
  show('Renewal', third)

  // A refund gives the discount its invoice back, so the next renewal gets it, and the one after pays in full.
  show('Refund', await settle('void', third))
  show('Renewal', await invoice({ order_id: 'INV-6', lines: BUSINESS }))
  show('Renewal', await invoice({ order_id: 'INV-7', lines: BUSINESS }))
}
