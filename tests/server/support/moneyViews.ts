// Every view of what discounts have given, held to the orders as the API lists them.
import { expect } from 'vitest'
import { csvRows, poishaOf, total } from './recount'

export async function everyRow(client, path) {
  const rows = []
  for (let page = 1; ; page++) {
    const { status, body } = await client.get(`${path}${path.includes('?') ? '&' : '?'}page=${page}&page_size=200`)
    expect(status, path).toBe(200)
    rows.push(...body)
    if (body.length < 200) return rows
  }
}

/** The refunds of an order sum to their own parts, and take no more from a line or a discount than it had. */
function expectRefundsToFit(order) {
  const { order_id, refunds } = order
  for (const refund of refunds) {
    const [amount, off] = [poishaOf(refund.amount), poishaOf(refund.discount_amount)]
    expect([total(refund.lines, 'amount'), poishaOf(refund.total)], order_id).toEqual([amount, amount - off])
    for (const parts of [refund.lines, refund.discounts]) expect(total(parts, 'discount_amount'), order_id).toBe(off)
  }
  for (const [parts, figure] of [
    ['lines', 'amount'],
    ['lines', 'discount_amount'],
    ['discounts', 'discount_amount'],
  ])
    for (const [index, part] of order[parts].entries()) {
      const ofPart = refunds.map((refund) => refund[parts][index])
      expect(total(ofPart, figure), order_id).toBeLessThanOrEqual(poishaOf(part[figure]))
    }
  expect(total(refunds, 'total'), order_id).toBeLessThanOrEqual(poishaOf(order.total))
}

/** Each discount on each applied order, with what it has given less refunds. */
const givenBy = (orders) =>
  orders
    .filter(({ status }) => status === 'applied')
    .flatMap(({ company_id, discounts, refunds }) =>
      discounts.map((discount, index) => {
        const takenBack = refunds.map((refund) => refund.discounts[index])
        const poisha = poishaOf(discount.discount_amount) - total(takenBack, 'discount_amount')
        return { ...discount, company: String(company_id), poisha }
      }),
    )

/**
 * Gives the net cost of all time, in poisha. `imported` is what each imported redemption had given before, in BDT, by
 * its company and code as in "ACME INTRO50". That is in a code's and a redemption's `given_amount`, and in no report.
 */
export async function expectMoneyToAgree(client, imported = new Map()) {
  const read = async (path) => (await client.get(path)).body
  const orders = await everyRow(client, '/orders')
  orders.forEach(expectRefundsToFit)
  const given = givenBy(orders)
  const netOf = (isWanted) => given.filter(isWanted).reduce((sum, { poisha }) => sum + poisha, 0)
  const net = netOf(() => true)

  const report = {}
  for (const by of ['day', 'month', 'code', 'batch', 'company', 'plan']) {
    const rows = csvRows(await read(`/reports/discounts/export.csv?by=${by}`))
    const [gross, voided, refunded] = ['discount', 'voided', 'refunded'].map((name) => total(rows, `${name}_amount`))
    expect([total(rows, 'net_amount'), gross - voided - refunded], by).toEqual([net, net])
    if (by !== 'day') report[by] = await everyRow(client, `/reports/discounts?by=${by}`)
  }
  const reported = (by, key) => poishaOf(report[by].find((row) => row.key === key)?.net_amount ?? 0)
  const exported = csvRows(await read('/orders/export.csv'))
  expect(total(exported, 'net_amount')).toBe(net)

  const givenBefore = new Map()
  for (const { company_id } of await everyRow(client, '/companies')) {
    expect(reported('company', company_id), company_id).toBe(netOf(({ company }) => company === company_id))
    for (const own of await everyRow(client, `/companies/discounts?company_id=${encodeURIComponent(company_id)}`)) {
      const name = `${company_id} ${own.discount_code}`
      const before = own.is_imported && own.status !== 'voided' ? poishaOf(imported.get(name)) : 0
      expect(poishaOf(own.given_amount), name).toBe(before + netOf(({ redemption_id }) => redemption_id === own.id))
      givenBefore.set(own.discount_code, (givenBefore.get(own.discount_code) ?? 0) + before)
    }
  }

  const codes = [
    ...(await everyRow(client, '/discount-codes')),
    ...(await everyRow(client, '/discount-codes?source=api')),
  ]
  for (const { id, discount_code: text, given_amount } of codes) {
    const isOfCode = ({ discount_code }) => discount_code === text
    const views = [
      poishaOf(given_amount) - (givenBefore.get(text) ?? 0),
      poishaOf((await read(`/discount-codes/${id}/usage`)).discount_amount),
      reported('code', text),
      total(exported.filter(isOfCode), 'net_amount'),
    ]
    expect(views, text).toEqual(views.map(() => netOf(isOfCode)))
  }
  for (const batch of await read('/batches')) {
    const texts = codes.filter(({ batch_id }) => batch_id === batch.id).map(({ discount_code }) => discount_code)
    const ofBatch = netOf(({ discount_code }) => texts.includes(discount_code))
    expect([poishaOf(batch.discount_amount), reported('batch', batch.id)]).toEqual([ofBatch, ofBatch])
  }
  return net
}
