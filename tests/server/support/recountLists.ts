// Usage and the lists' counts worked out afresh from the stored rows, with none of the server's code.
import { expect } from 'vitest'
import { totalOf } from '../../support/client'
import { add, poishaOf } from './recount'

const storedRows = ({ reader }) =>
  Promise.all(
    ['orders', 'order_discounts', 'redemptions', 'codes', 'refunds', 'refund_shares'].map((table) =>
      reader.selectFrom(table).selectAll().execute(),
    ),
  )

export async function expectUsageToMatchRecount(db, client) {
  const [, whole, redemptions, codes, refunds, shares] = await storedRows(db)
  const discounts = whole.map((row) => {
    const ofOrder = ({ order_pk }) => order_pk === row.order_pk
    const takenBack = shares.filter((share) => ofOrder(share) && share.discount_position === row.position)
    return {
      ...row,
      discount_poisha: row.discount_poisha - add(takenBack, 'poisha'),
      order_poisha: row.order_poisha - add(refunds.filter(ofOrder), 'amount_poisha'),
    }
  })
  for (const { id, code } of codes.filter(({ is_used }) => is_used)) {
    const counted = discounts.filter((row) => row.code_id === id && row.counted_on !== null)
    const claims = redemptions.filter((row) => row.code_id === id && ['applied', 'cancelled'].includes(row.status))
    // A reissue of 0, or one that was refunded in full, adds nothing to its day.
    const adding = counted.filter((row) => !row.is_claim || row.order_poisha > 0)
    const days = [...new Set([...adding.map((row) => row.counted_on), ...claims.map((row) => row.day)])].sort()
    const { body: usage } = await client.get(`/discount-codes/${id}/usage`)
    expect([usage.redemptions, poishaOf(usage.discount_amount), poishaOf(usage.order_amount)], code).toEqual([
      claims.length,
      add(counted, 'discount_poisha'),
      add(counted, 'order_poisha'),
    ])
    expect(
      usage.days.map((day) => [day.date, day.redemptions, poishaOf(day.discount_amount)]),
      code,
    ).toEqual(
      days.map((day) => [
        day,
        claims.filter((row) => row.day === day).length,
        add(
          counted.filter((row) => row.counted_on === day),
          'discount_poisha',
        ),
      ]),
    )

    const later = counted.filter(
      (row) => redemptions.find(({ id }) => id === row.redemption_id).order_pk !== row.order_pk,
    )
    const { body: renewals } = await client.get(`/discount-codes/${id}/renewals`)
    expect([renewals.orders, poishaOf(renewals.discount_amount)], code).toEqual([
      later.length,
      add(later, 'discount_poisha'),
    ])
  }
}

async function expectList(client, path, rows) {
  const ids = rows.map(({ id }) => id).sort((a, b) => b - a)
  for (const page of [1, 3]) {
    const reply = await client.get(`${path}&page=${page}&page_size=3`)
    expect([totalOf(reply), reply.body.map(({ id }) => id)], path).toEqual([
      ids.length,
      ids.slice(page * 3 - 3, page * 3),
    ])
  }
}

export async function expectListsToMatchRecount(db, client, now, ranges = []) {
  await expectUsageToMatchRecount(db, client)
  const [orders, discounts, redemptions, codes] = await storedRows(db)
  const statusOf = ({ status, hold_until }) =>
    status === 'held' && hold_until <= now.toISOString() ? 'lapsed' : status
  const halves = ranges.slice(0, 1).flatMap(([from, to]) => [
    [from, ''],
    ['', to],
  ])
  for (const status of ['', 'applied', 'held', 'lapsed', 'voided'])
    for (const [from, to] of [['', ''], ...ranges, ...halves])
      await expectList(
        client,
        `/orders?status=${status}&from=${from}&to=${to}`,
        orders.filter((row) => (!status || statusOf(row) === status) && row.date >= from && row.date <= (to || '9999')),
      )

  const codeIds = codes.slice(0, 8).map(({ id }) => id)
  for (const id of codeIds)
    await expectList(
      client,
      `/orders?code_id=${id}`,
      orders.filter((order) => discounts.some((row) => row.order_pk === order.id && row.code_id === id)),
    )
  const listed = ['applied', 'cancelled', 'voided']
  for (const id of ['', ...codeIds])
    for (const status of ['', ...listed])
      await expectList(
        client,
        `/redemptions?code_id=${id}&status=${status}`,
        redemptions.filter((row) => (!id || row.code_id === id) && (status ? [status] : listed).includes(row.status)),
      )
}
