// For the tests of refunds, reissues and replaced discounts.
import { expect } from 'vitest'

let refunds = 0

export const refund = (api, { id }, body) =>
  api.billing.post(`/orders/${id}/refunds`, { refund_id: `refund-${++refunds}`, ...body })

/** The body of a request that stored something. */
export async function stored(sent) {
  const { status, body } = await sent
  expect(status, JSON.stringify(body)).toBe(201)
  return body
}

/** The status and the code of a refusal, and the fields that it names. */
export async function refusalOf(sent) {
  const { status, body } = await sent
  return [status, body.code, ...Object.keys(body.errors ?? {})]
}

export const readOrder = async (api, { id }) => (await api.viewer.get(`/orders/${id}`)).body

/** The redemption behind one of an order's discounts. */
export const redemptionOn = async (api, order, position = 0) =>
  (await api.viewer.get(`/redemptions/${order.discounts[position].redemption_id}`)).body

/** Noon in Dhaka. */
export const moveTo = (api, date) => (api.now = new Date(`${date}T06:00:00Z`))

/** Each row as its key, and the discount given, voided, refunded and net. */
export const reportOf = async (api, query) =>
  (await api.viewer.get(`/reports/discounts?${query}`)).body.map((row) => [
    row.key,
    row.discount_amount,
    row.voided_amount,
    row.refunded_amount,
    row.net_amount,
  ])
