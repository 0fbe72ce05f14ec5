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
  const [orders, lines, discounts, codes, refunds, shares] = await Promise.all(
    ['orders', 'order_lines', 'order_discounts', 'codes', 'refunds', 'refund_shares'].map(all),
  )
  return orders
    .filter((order) => order.applied_at !== null)
    .map((order) => {
      const own = (rows) => rows.filter((row) => row.order_pk === order.id)
      /** With what each refund took back of this line or discount. */
      const withShares = (column) => (part) => ({
        ...part,
        shares: own(shares).filter((share) => share[column] === part.position),
      })
      return {
        ...order,
        refunds: own(refunds),
        lines: own(lines).map(withShares('line_position')),
        discounts: own(discounts)
          .map(withShares('discount_position'))
          .map((discount) => ({ ...discount, batch_id: codes.find(({ id }) => id === discount.code_id).batch_id })),
      }
    })
}

export const add = (rows, figure) => rows.reduce((sum, row) => sum + row[figure], 0)

/** Each entry is its day, and what some of the order's lines or discounts add to a row then. */
function entriesOf(order, by) {
  const billed = (own) => (by === 'plan' ? add(own, 'amount_poisha') : order.amount_poisha)
  const given = (own) => add(own, 'discount_poisha')
  const sharesOf = (own) => own.flatMap(({ shares }) => shares)
  const voidDay = order.voided_on && [order.voided_on, order.date].sort()[1]
  return [
    [order.reported_on ?? order.date, (own) => [1, billed(own), given(own), 0, 0]],
    [voidDay, (own) => [0, 0, 0, given(own) - add(sharesOf(own), 'poisha'), 0]],
    ...order.refunds.map(({ counted_on, number }) => {
      const ofRefund = (own) => sharesOf(own).filter((share) => share.number === number)
      return [counted_on, (own) => [0, 0, 0, 0, add(ofRefund(own), 'poisha')]]
    }),
  ]
}

function recount(orders, by, from, to) {
  const rows = new Map()
  for (const order of orders)
    for (const [day, figuresOf] of entriesOf(order, by)) {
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
        const figures = figuresOf(parts.filter((part) => keyOf(part) === key))
        const sums = figures.map((figure, index) => figure + (rows.get(key)?.[index] ?? 0))
        if (figures.some(Boolean)) rows.set(key, sums)
      }
    }
  return rows
}

/** Holds every grouping to the recount, in each range and over all time. Gives the net cost of all time, in poisha. */
export async function expectReportsToMatchRecount(db, client, ranges = []) {
  const orders = await storedOrders(db)
  const applied = orders.filter(({ status }) => status === 'applied')
  const refunds = applied.flatMap((order) => order.refunds)
  const net = add(applied, 'discount_poisha') - add(refunds, 'discount_poisha')
  for (const by of GROUPINGS)
    for (const [from, to] of [['', ''], ...ranges]) {
      const path = `/reports/discounts?by=${by}&from=${from}&to=${to}`
      const rows = await allPages(client, path)
      const figures = (row) => [
        row.orders,
        ...[row.amount, row.discount_amount, row.voided_amount, row.refunded_amount].map(poishaOf),
      ]
      const expected = recount(orders, by, from, to || '9999')
      expect(new Map(rows.map((row) => [row.key, figures(row)])), path).toEqual(expected)
      expect(rows, path).toHaveLength(expected.size)
      if (!from && !to) expect(total(rows, 'net_amount'), path).toBe(net)
    }
  return net
}
