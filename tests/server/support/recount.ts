// The report worked out afresh from the stored orders, with none of the server's code.
import Papa from 'papaparse'
import { expect } from 'vitest'

export const poishaOf = (bdt) => Math.round(Number(bdt) * 100)
export const total = (rows, figure) => rows.reduce((sum, row) => sum + poishaOf(row[figure]), 0)
export const csvRows = (text) => Papa.parse(text.slice(1), { header: true, newline: '\r\n', skipEmptyLines: true }).data

const GROUPINGS = ['day', 'month', 'code', 'batch', 'company', 'plan']

export async function allPages(client, path) {
  const rows = []
  for (let page = 1; ; page++) {
    const { status, body, headers } = await client.get(`${path}&page=${page}&page_size=7`)
    expect(status, path).toBe(200)
    rows.push(...body)
    if (body.length === 0 || rows.length >= Number(headers.get('x-total-count'))) return rows
  }
}

async function storedOrders({ reader }) {
  const all = (table) => reader.selectFrom(table).selectAll().execute()
  const [orders, lines, discounts, codes] = await Promise.all(
    ['orders', 'order_lines', 'order_discounts', 'codes'].map(all),
  )
  return orders
    .filter((order) => order.applied_at !== null)
    .map((order) => ({
      ...order,
      lines: lines.filter((line) => line.order_pk === order.id),
      discounts: discounts
        .filter((discount) => discount.order_pk === order.id)
        .map((discount) => ({ ...discount, batch_id: codes.find(({ id }) => id === discount.code_id).batch_id })),
    }))
}

function recount(orders, by, from, to) {
  const rows = new Map()
  for (const order of orders)
    for (const [day, isVoid] of [
      [order.date, false],
      [order.voided_on && [order.voided_on, order.date].sort()[1], true],
    ]) {
      if (day === null || day < from || day > to) continue
      const keyOf = (part) =>
        ({
          day,
          month: day.slice(0, 7),
          code: part.discount_code,
          batch: part.batch_id,
          company: order.company_id,
          plan: part.plan,
        })[by]
      const parts = by === 'plan' ? order.lines : order.discounts
      for (const key of new Set(parts.filter((part) => part.discount_poisha > 0).map(keyOf))) {
        const own = parts.filter((part) => keyOf(part) === key)
        const add = (figure) => own.reduce((sum, part) => sum + part[figure], 0)
        const [count, billed, given, voided] = rows.get(key) ?? [0, 0, 0, 0]
        const amount = by === 'plan' ? add('amount_poisha') : order.amount_poisha
        const off = add('discount_poisha')
        rows.set(key, isVoid ? [count, billed, given, voided + off] : [count + 1, billed + amount, given + off, voided])
      }
    }
  return rows
}

/** Holds every grouping to the recount, in each range and over all time. Gives the net cost of all time, in poisha. */
export async function expectReportsToMatchRecount(db, client, ranges = []) {
  const orders = await storedOrders(db)
  const net = orders.reduce((sum, order) => sum + (order.status === 'applied' ? order.discount_poisha : 0), 0)
  for (const by of GROUPINGS)
    for (const [from, to] of [['', ''], ...ranges]) {
      const path = `/reports/discounts?by=${by}&from=${from}&to=${to}`
      const rows = await allPages(client, path)
      const figures = (row) => [row.orders, ...[row.amount, row.discount_amount, row.voided_amount].map(poishaOf)]
      const expected = recount(orders, by, from, to || '9999')
      expect(new Map(rows.map((row) => [row.key, figures(row)])), path).toEqual(expected)
      expect(rows, path).toHaveLength(expected.size)
      if (!from && !to) expect(total(rows, 'net_amount'), path).toBe(net)
    }
  return net
}
