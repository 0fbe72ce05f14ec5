// A discount in months, when invoices are not dated on the first day that they pay for.
import { describe, expect, test } from 'vitest'
import { addDays, addMonths } from '@/domain/shared/dateMath'
import { lasting, percent } from '../support/codes'
import { ENGINES, offOf, startApi } from './support/api'
import { csvRows } from './support/recount'

const codes = ['INTRO50']
const A_DAY_EARLY = ['2031-01-01', '2031-01-31', '2031-02-28', '2031-03-31']
const annual = (date, more) => ({ date, amount: 12_000, period_months: 12, ...more })
const every = (days, count) => Array.from({ length: count }, (_, index) => addDays('2031-01-01', index * days))

/** 30% for so many months. An order is its fields, or only its date. */
async function withMonths(engine, months) {
  const api = await startApi(engine)
  await api.create({ ...percent(30), ...lasting(months, 'months') })
  const send = (order) => api.order({ subscription_id: 's1', ...(typeof order === 'string' ? { date: order } : order) })
  async function bill(orders, shared) {
    const outcomes = []
    for (const order of orders)
      outcomes.push(await offOf(send({ ...shared, ...(typeof order === 'string' ? { date: order } : order) })))
    return outcomes
  }
  const claim = ([first, ...rest], shared) =>
    bill([{ codes, ...(typeof first === 'string' ? { date: first } : first) }, ...rest], shared)
  return Object.assign(api, { send, bill, claim })
}

describe.each(ENGINES)('on %s', (engine) => {
  describe('without period_start', () => {
    test.each([
      [12, [3600, 0]],
      [15, [3600, 900]],
      [24, [3600, 3600]],
    ])('%i months give two annual invoices %j when the second is raised early', async (months, expected) => {
      const api = await withMonths(engine, months)
      for (const [company_id, date] of ['2031-12-18', '2031-11-01'].entries())
        for (const subscription_id of ['s1', null])
          expect(
            await api.claim([annual('2031-01-01'), annual(date)], {
              company_id: `${company_id} ${subscription_id}`,
              subscription_id,
            }),
          ).toEqual(expected)
    })

    test('3 months are three invoices, whichever day they start and up to 20 days early', async () => {
      const api = await withMonths(engine, 3)
      for (const start of ['2031-01-01', '2031-01-31', '2031-02-01'])
        for (const days of [1, 7, 14, 20]) {
          const renewals = [1, 2, 3].map((month) => addDays(addMonths(start, month), -days))
          const company_id = `${start} ${days}`
          expect(await api.claim([start, ...renewals], { company_id }), company_id).toEqual([300, 300, 300, 0])
        }
      expect(await api.claim(A_DAY_EARLY, { subscription_id: null })).toEqual([300, 300, 300, 0])
    })

    test.each([
      ['weekly', every(7, 14)],
      ['fortnightly', every(14, 8)],
      ['twice on each date', ['01', '01', '02', '02', '03', '03', '04'].map((month) => `2031-${month}-01`)],
      ['with an extra order', ['2031-01-01', '2031-01-16', '2031-02-02', '2031-03-01', '2031-04-01']],
    ])('a subscription that is billed %s gets every order of its months', async (_, dates) => {
      const api = await withMonths(engine, 3)
      expect(await api.claim(dates)).toEqual([...Array(dates.length - 1).fill(300), 0])
    })

    test('a month inside a paid year, and a second order on its date, get what they did', async () => {
      const api = await withMonths(engine, 12)
      const orders = [annual('2031-01-01'), annual('2031-01-01'), '2031-06-15', annual('2031-12-18')]
      expect(await api.claim(orders)).toEqual([3600, 3600, 300, 0])
    })

    test('each subscription counts its own months, and so does each company', async () => {
      const api = await withMonths(engine, 3)
      for (const company_id of 'AB')
        await api.order({ company_id, codes, date: '2031-01-01', amount: company_id === 'A' ? 0 : 1000 })
      expect(await api.bill(A_DAY_EARLY)).toEqual([300, 300, 300, 0])
      expect(await api.bill(['2031-03-31'], { subscription_id: 's2' })).toEqual([300])
      expect(await api.bill(['2031-03-31'], { company_id: 'B' })).toEqual([300])
    })

    test('overlapping orders that name no subscription are not taken for one', async () => {
      const api = await withMonths(engine, 3)
      const twoPlans = ['01-01', '01-20', '02-01', '02-20', '03-01', '03-20'].map((day) => `2031-${day}`)
      expect(await api.claim(twoPlans, { subscription_id: null })).toEqual([300, 300, 300, 300, 300, 300])
      const twoYears = [annual('2031-01-01'), annual('2031-03-01')]
      expect(await api.claim(twoYears, { company_id: 'B', subscription_id: null })).toEqual([900, 300])
    })

    test('a void gives its months back, in whatever order the invoices come', async () => {
      const api = await withMonths(engine, 3)
      await api.claim(['2031-01-01'])
      const { body: second } = await api.send('2031-01-31')
      expect(await api.bill([{ date: '2031-02-28', amount: 3000, period_months: 3 }])).toEqual([300])
      await api.voidOrder(second)
      expect(await api.bill(['2031-01-31'])).toEqual([300])
      expect(await api.claim(['2031-01-01', '2031-03-31', '2031-02-28', '2031-01-31'], { company_id: 'B' })).toEqual([
        300, 300, 300, 0,
      ])
    })

    test('orders that an earlier release stored are counted too', async () => {
      const api = await withMonths(engine, 15)
      await api.claim([annual('2031-01-01')])
      await api.db.maintenance.updateTable('order_discounts').set({ covered_months: null }).execute()
      expect(await api.bill([annual('2031-12-18')])).toEqual([900])
    })

    test('a hold keeps its months, and gives way when it has the last', async () => {
      const api = await withMonths(engine, 3)
      await api.claim(A_DAY_EARLY.slice(0, 2))
      const { body: held } = await api.send({ date: '2031-02-28', hold_seconds: 600 })
      expect([held.discount_amount, ...(await api.bill(['2031-03-31']))]).toEqual([300, 300])
      expect(await offOf(api.confirm(held))).toBe('total_mismatch')
    })

    test('a mid-cycle order stops with the months, when the count cut its year short', async () => {
      const api = await withMonths(engine, 23)
      const orders = [annual('2031-01-01'), annual('2031-12-18'), { date: '2032-12-05', mid_cycle: true }]
      expect(await api.claim(orders)).toEqual([3600, 3300, 0])
    })

    test('the preview, what is left and what is still promised count the same months', async () => {
      const api = await withMonths(engine, 3)
      const views = []
      for (const date of A_DAY_EARLY.slice(0, 3)) {
        api.now = new Date(`${date}T06:00:00Z`)
        const { body } = await api.send({ date, ...(views.length === 0 && { codes }) })
        const { body: redemption } = await api.viewer.get(`/redemptions/${body.discounts[0].redemption_id}`)
        views.push([redemption.months_left, (await api.viewer.get('/reports/promised')).body.discount_amount])
      }
      expect(views).toEqual([
        [2, 600],
        [1, 300],
        [0, 0],
      ])
      expect(await offOf(api.preview({ subscription_id: 's1', date: '2031-03-31' }))).toBe(0)
    })

    test('the /redemptions routes go by the invoice date alone', async () => {
      const api = await withMonths(engine, 3)
      api.now = new Date('2031-01-01T06:00:00Z')
      const { body: redemption } = await api.redeem()
      const renew = (invoice_date) => offOf(api.invoice(redemption, { invoice_date }))
      expect([await renew('2031-01-31'), await renew('2031-02-28')]).toEqual([300, 300])
      expect((await api.viewer.get(`/redemptions/${redemption.id}`)).body.months_left).toBe(1)
      expect((await api.viewer.get('/reports/promised')).body.discount_amount).toBe(300)
      expect([await renew('2031-03-31'), await renew('2031-04-01')]).toEqual([300, 0])
    })
  })

  describe('with period_start', () => {
    const month = (number, daysAhead) => {
      const period_start = addMonths('2031-01-01', number)
      return { period_start, date: addDays(period_start, -daysAhead) }
    }

    test.each([45, 14, 0, -31])('3 months are three invoices that are dated %i days ahead', async (days) => {
      const api = await withMonths(engine, 3)
      expect(await api.claim([0, 1, 2, 3].map((number) => month(number, days)))).toEqual([300, 300, 300, 0])
    })

    test('so they are in cycles of 30 days, and when billing begins to send it part of the way', async () => {
      const api = await withMonths(engine, 3)
      const cycles = ['03-01', '03-31', '04-30', '05-30'].map((day) => ({ period_start: `2031-${day}` }))
      expect(await api.claim(cycles)).toEqual([300, 300, 300, 0])
      const begunLate = ['2031-01-05', month(1, 0), month(2, 0), month(3, 0)]
      expect(await api.claim(begunLate, { company_id: 'B' })).toEqual([300, 300, 300, 0])
      const halves = ['01-01', '01-16', '02-01', '02-16', '03-01', '03-16'].map((day) => ({
        period_start: `2031-${day}`,
      }))
      expect(await api.claim(halves, { company_id: 'C' })).toEqual([300, 300, 300, 300, 300, 300])
    })

    test('periods follow it, and reports follow the date', async () => {
      const api = await withMonths(engine, 3)
      api.now = new Date('2030-12-18T06:00:00Z')
      const { body: order } = await api.send({ codes, ...month(0, 14) })
      const { body: other } = await api.order({ company_id: 'B', codes, date: '2030-09-01' })
      expect([order.date, order.period_start, other.period_start]).toEqual(['2030-12-18', '2031-01-01', null])
      expect((await api.viewer.get(`/redemptions/${order.discounts[0].redemption_id}`)).body).toMatchObject({
        starts_on: '2031-01-01',
        ends_on: '2031-04-01',
        months_left: 2,
      })
      const byMonth = (rows) => rows.map(({ key, discount_amount }) => [key, discount_amount])
      expect(byMonth((await api.viewer.get('/reports/discounts')).body)).toEqual([
        ['2030-09', 300],
        ['2030-12', 300],
      ])
      expect(byMonth((await api.viewer.get('/reports/promised')).body.months)).toEqual([
        ['2031-01', 300],
        ['2031-02', 300],
      ])
      const exported = csvRows((await api.viewer.get('/orders/export.csv')).body)
      expect(exported.map((row) => Object.entries(row)[13])).toEqual([
        ['period_start', '2031-01-01'],
        ['period_start', ''],
      ])
    })

    test('a mid-cycle order belongs to the period that it falls in, though the next has been billed', async () => {
      const api = await withMonths(engine, 12)
      const orders = [
        annual('2031-01-01'),
        annual('2031-12-18', { period_start: '2032-01-01' }),
        { date: '2031-12-20', mid_cycle: true },
        { date: '2031-12-20', period_start: '2032-01-05', mid_cycle: true },
      ]
      expect(await api.claim(orders)).toEqual([3600, 0, 300, 0])
    })

    test('an end time is held to it', async () => {
      const api = await startApi(engine)
      const discount = { ...percent(30), recurring: true, end_time: '2031-03-01T00:00:00+06:00' }
      api.now = new Date('2031-01-18T06:00:00Z')
      expect(await offOf(api.order({ discount, ...month(1, 14) }))).toBe(300)
      expect((await api.viewer.get('/reports/promised')).body.discount_amount).toBe(0)
      expect(await offOf(api.order(month(2, 14)))).toBe(0)
    })

    test('a late confirm keeps it, a repeat must have the same, and a bad one is refused', async () => {
      const api = await withMonths(engine, 3)
      const request = { order_id: 'o1', codes, hold_seconds: 60, ...month(0, 14) }
      const { body: held } = await api.send(request)
      expect((await api.send(request)).status).toBe(200)
      for (const period_start of ['2031-01-02', null])
        expect(await offOf(api.send({ ...request, period_start }))).toBe('order_conflict')
      api.wait(61)
      expect((await api.confirm(held)).body).toMatchObject({ status: 'applied', period_start: '2031-01-01' })
      expect(await api.bill([{ period_start: '2031-03-25' }])).toEqual([300])
      for (const period_start of ['', '2031-02-30', '9000-01-01', 5])
        expect(Object.keys((await api.send({ period_start })).body.errors)).toEqual(['period_start'])
    })
  })
})
