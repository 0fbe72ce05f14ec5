// An order that is voided before its own date.
import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { migrate } from '../../server/db/migrate'
import { totalOf } from '../support/client'
import { percent } from '../support/codes'
import { FORGET_TOTALS } from '../support/oldDatabases.js'
import { ENGINES, startApi } from './support/api'

async function voidInDecember(engine) {
  const api = await startApi(engine)
  await api.create(percent(50))
  api.now = new Date('2030-12-21T06:00:00Z')
  const lines = [{ plan: 'pro', amount: 12_000 }]
  const { body: ahead } = await api.order({ codes: ['INTRO50'], lines, date: '2031-01-01' })
  const { body: past } = await api.order({ company_id: 'B', codes: ['INTRO50'], date: '2030-11-30' })
  expect((await api.voidOrder(ahead)).body).toMatchObject({ discount_amount: 6000, voided_on: '2030-12-21' })
  await api.voidOrder(past)
  return api
}

async function expectVoidsInPlace({ viewer }) {
  const voided = async (query) =>
    (await viewer.get(`/reports/discounts?${query}`)).body.map((row) => [row.voided_amount, row.net_amount])
  expect(await voided('by=month')).toEqual([
    [0, 500],
    [500, -500],
    [6000, 0],
  ])
  for (const by of ['day', 'code', 'batch', 'company', 'plan']) {
    for (const [from, to] of [
      ['2030-12-21', '2030-12-21'],
      ['2030-12-21', '2030-12-25'],
      ['2030-12-01', '2030-12-31'],
    ])
      expect(await voided(`by=${by}&from=${from}&to=${to}`), by).toEqual([[500, -500]])
    for (const to of ['2031-01-01', '2031-01-05', '2031-01-31', '2031-06-30'])
      expect(await voided(`by=${by}&from=2031-01-01&to=${to}`), by).toEqual([[6000, 0]])
  }
  const behind = async (company, range) =>
    totalOf(await viewer.get(`/orders?in_report=voided&company_id=${company}&${range}`))
  const [december, january] = ['from=2030-12-01&to=2030-12-31', 'from=2031-01-01&to=2031-01-31']
  expect([await behind('A', december), await behind('A', january), await behind('B', december)]).toEqual([0, 1, 1])
}

describe.each(ENGINES)('on %s', (engine) => {
  test('its void counts on the order’s date, in every grouping', async () => {
    await expectVoidsInPlace(await voidInDecember(engine))
  })

  test('an upgrade moves a void that an earlier release counted on the day it was made', async () => {
    const api = await voidInDecember(engine)
    for (const statement of FORGET_TOTALS) await sql.raw(statement).execute(api.db.maintenance)
    await migrate(api.db)
    await expectVoidsInPlace(api)
  })
})
