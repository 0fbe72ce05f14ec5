import fc from 'fast-check'
import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { addDays } from '@/domain/shared/dateMath'
import { migrate } from '../../server/db/migrate'
import { addDemoData } from '../../server/demo/demo'
import { totalOf } from '../support/client'
import { fixed, lasting, percent, terms } from '../support/codes'
import { FORGET_TOTALS } from '../support/oldDatabases.js'
import { ENGINES, startApi } from './support/api'
import { refund } from './support/corrections'
import { expectMoneyToAgree } from './support/moneyViews'
import { allPages, csvRows, expectReportsToMatchRecount, poishaOf, total } from './support/recount'
import { expectListsToMatchRecount, expectUsageToMatchRecount } from './support/recountLists'
import { FORMATS, openRelease } from './support/releases'

const COMPANIES = ['A', 42, '=B/1', 'মেঘনা লিমিটেড', 'E, "F"', 'G', 'H', 'I', 'J']
const DAY = 86_400

async function createCodes(api) {
  const shared = { combinable: true, single_use_cap: 5 }
  for (const change of [
    { discount_code: 'THIRD', ...percent(33.33), ...lasting(4, 'invoices') },
    { discount_code: 'PRO', ...fixed(70.01), plans: ['pro'], ...lasting(6, 'months') },
    { discount_code: 'ONCE', ...percent(10, 55.55) },
    { discount_code: 'ALONE', ...percent(50), combinable: false },
  ])
    await api.create({ ...shared, ...change })
  for (const value of [11.11, 5])
    await api.editor.post('/batches', { template: terms({ ...shared, ...fixed(value) }), length: 10, count: 2 })
  const codes = await api.db.reader.selectFrom('codes').select('code').orderBy('id').execute()
  return codes.map(({ code }) => code)
}

/** Refusals are part of a history, but each kind of step must succeed at least once. */
async function live(api, below, steps, withCorrections) {
  const pick = (items) => items[below(items.length)]
  const some = (most, make) => Array.from({ length: below(most + 1) }, make)
  const codes = await createCodes(api)
  const [orders, holds, redemptions] = [[], [], []]
  const amount = () => (below(8) ? below(300_000) / 100 : 0)
  const line = () => ({ plan: pick(['pro', 'team', '=x', undefined]), amount: amount() })
  const date = () => addDays(api.ctx().today, below(60) - 40)
  const keep = async (list, sent) => {
    const reply = await sent
    if (reply.status === 201) list.push(reply.body)
    return reply
  }
  const order = (more) =>
    api.order({
      company_id: pick(COMPANIES),
      date: date(),
      period_start: below(3) ? null : date(),
      lines: [line(), ...some(3, line)].map((one, id) => ({ ...one, id })),
      codes: [...new Set(some(3, () => pick(codes)))],
      ...more,
    })
  const redeem = (more) => keep(redemptions, api.redeem({ company_id: pick(COMPANIES), amount: 999.99, ...more }))
  const actions = {
    order: () => keep(orders, order()),
    another: () => keep(orders, order()),
    hold: () => keep(holds, order({ hold_seconds: 600 })),
    confirm: async () => {
      const { status, body } = await order({ hold_seconds: 600 })
      return status === 201 && api.confirm(body)
    },
    lateConfirm: () => holds.length > 0 && api.wait(601) && api.confirm(pick(holds)),
    voidHold: () => holds.length > 0 && api.voidOrder(pick(holds)),
    voidOrder: () => orders.length > 0 && api.voidOrder(pick(orders)),
    voidAhead: async () => {
      const { status, body } = await order({ date: addDays(api.ctx().today, 1 + below(29)) })
      return status === 201 && api.voidOrder(body)
    },
    redeem: () => redeem({ discount_code: pick(['THIRD', 'ALONE']) }),
    byApi: () => redeem({ discount_code: undefined, discount: { discount_amount_type: 'fixed', discount_value: 3.5 } }),
    renew: () =>
      redemptions.length > 0 && api.invoice(pick(redemptions), { invoice_date: addDays(api.ctx().today, 9) }),
    give: () =>
      keep(
        redemptions,
        api.editor.post('/companies/discounts', { company_id: pick(COMPANIES), discount_code: 'THIRD' }),
      ),
    cancel: () => redemptions.length > 0 && api.admin.post(`/redemptions/${pick(redemptions).id}/cancel`),
    voidRedemption: () => redemptions.length > 0 && api.void(pick(redemptions)),
  }
  const withRecent = (act) => () => {
    const chosen = pick(orders.filter(({ discounts }) => discounts.length > 0).slice(-3))
    return chosen ? act(chosen) : false
  }
  const partOf = ({ amount }) => (1 + below(poishaOf(amount) || 1)) / 100
  const corrections = {
    refund: withRecent((old) => refund(api, old, { amount: partOf(old) })),
    refundLine: withRecent((old) => {
      const line = pick(old.lines)
      return refund(api, old, { lines: [{ id: line.id, amount: pick([line.amount, partOf(line)]) }] })
    }),
    reissue: withRecent(({ order_id, company_id }) =>
      keep(orders, order({ replaces: order_id, company_id, codes: some(1, () => pick(codes)) })),
    ),
    replaceRunning: () => keep(orders, order({ codes: ['ALONE'], replace_running: true })),
  }
  if (withCorrections) Object.assign(actions, corrections)
  const done = new Set()
  for (let step = 0; step < steps; step++) {
    if (below(4) === 0) api.wait(below(40 * DAY))
    const name = pick(Object.keys(actions))
    if ((await actions[name]()).status < 300) done.add(name)
  }
  expect([...done].sort()).toEqual(Object.keys(actions).sort())
}

describe.each(ENGINES)('on %s', (engine) => {
  test.each([
    [1, 'without'],
    [2, 'with'],
    [3, 'with'],
  ])(
    'after random history %i, %s refunds and reissues, every figure agrees with a recount',
    { timeout: 60_000 },
    async (seed, having) => {
      const withCorrections = having === 'with'
      const luck = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 8000 })
      const below = (limit) => luck.pop() % limit
      const api = await startApi(engine)
      await live(api, below, withCorrections ? 200 : 150, withCorrections)
      const end = addDays(api.ctx().today, 30)
      const ranges = Array.from({ length: 4 }, () => [below(900), below(900)].map((back) => addDays(end, -back)).sort())
      const net = await expectReportsToMatchRecount(api.db, api.viewer, ranges)
      expect(net).toBeGreaterThan(0)
      await expectListsToMatchRecount(api.db, api.viewer, api.now, ranges)
      expect(await expectMoneyToAgree(api.viewer)).toBe(net)

      // Each row leads to the orders that it counts.
      const period = `from=${addDays(end, -500)}&to=${addDays(end, -100)}`
      const filters = {
        code: (row) => `code_id=${row.code_id}`,
        batch: ({ key }) => (key ? `batch_id=${key}` : 'without=batch'),
        plan: ({ key }) => (key ? `plan=${encodeURIComponent(key)}` : 'without=plan'),
        company: ({ key }) => `company_id=${encodeURIComponent(key)}`,
      }
      for (const [by, filterOf] of Object.entries(filters))
        for (const row of await allPages(api.viewer, `/reports/discounts?by=${by}&${period}`)) {
          const behind = (as, route = '') =>
            api.viewer.get(`/orders${route}?${filterOf(row)}&in_report=${as}&${period}`)
          expect(totalOf(await behind('given')), filterOf(row)).toBe(row.orders)
          expect(totalOf(await behind('refunded')) > 0, filterOf(row)).toBe(row.refunded_amount > 0)
          if (by === 'plan') continue
          const voided = csvRows((await behind('voided', '/export.csv')).body)
          expect(total(voided, 'discount_amount') - total(voided, 'refunded_amount')).toBe(poishaOf(row.voided_amount))
        }

      // The overview shows 30 days, so all time is its figure on every 30th day.
      const overviews = []
      for (api.now = new Date('2030-04-01T06:00:00Z'); api.ctx().today < addDays(end, 30); api.wait(30 * DAY))
        overviews.push((await api.viewer.get('/overview')).body)
      expect(total(overviews, 'given')).toBe(net)

      // An upgrade must arrive at the same totals. No release that lacked them had refunds or reissues.
      if (withCorrections) return
      const totals = async () => {
        const rows = await api.db.reader
          .selectFrom('discount_totals')
          .selectAll()
          .where('unit', 'in', ['day', 'five_days', 'month'])
          .orderBy(sql`1, 2, 3, 4`)
          .execute()
        return rows.filter((row) => Object.values(row).some((value) => typeof value === 'number' && value !== 0))
      }
      const kept = await totals()
      for (const statement of FORGET_TOTALS) await sql.raw(statement).execute(api.db.maintenance)
      await migrate(api.db)
      expect(await totals()).toEqual(kept)
    },
  )

  test.each(FORMATS)('the orders of %s are in the report', async (format) => {
    const { admin, db, recording } = await openRelease(format, engine)
    expect(await expectReportsToMatchRecount(db, admin)).toBeGreaterThan(0)
    await expectListsToMatchRecount(db, admin, new Date(recording[0].time))
  })

  test('so are the sample orders', async () => {
    const api = await startApi(engine)
    await addDemoData(api.ctx())
    const exported = csvRows((await api.viewer.get('/orders/export.csv?status=applied')).body)
    expect(exported.length).toBeGreaterThan(100)
    await expectUsageToMatchRecount(api.db, api.viewer)
    for (const by of ['month', 'code', 'batch', 'plan'])
      expect(total(await allPages(api.viewer, `/reports/discounts?by=${by}`), 'net_amount')).toBe(
        total(exported, 'net_amount'),
      )
    expect(total(exported, 'refunded_amount')).toBeGreaterThan(0)
    expect(exported.filter(({ replaces }) => replaces)).toHaveLength(1)
  })
})
