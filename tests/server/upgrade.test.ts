import { DatabaseSync } from '@photostructure/sqlite'
import pg from 'pg'
import { describe, expect, test, vi } from 'vitest'
import { createKey, spawnServer } from '../support/command'
import { format1Totals, largeFormat1, querying, servedTotals, sqliteFileOf } from '../support/oldDatabases'
import { ENGINES, offOf } from './support/api'
import { site } from './support/processes'
import { openRelease } from './support/releases'

/** Whether another process is in the middle of its migration. */
async function isMigrating(storage) {
  if (storage.databaseUrl) {
    const stalled = "select 1 from pg_stat_activity where datname = current_database() and wait_event = 'relation'"
    return (await querying(storage, stalled)).length > 0
  }
  const db = new DatabaseSync(sqliteFileOf(storage))
  try {
    db.exec('begin immediate; rollback')
    return false
  } catch {
    return true
  } finally {
    db.close()
  }
}

/** Holds PostgreSQL's migration up once the orders are copied, at a table that it alters later. Gives a way to let go. */
async function stallMigration({ databaseUrl }) {
  if (!databaseUrl) return () => {}
  const client = new pg.Client(databaseUrl)
  await client.connect()
  await client.query('begin; lock table api_keys in access share mode')
  return () => client.end()
}

describe.each(ENGINES)('upgrading format 1 on %s', { timeout: 90_000 }, (engine) => {
  test('a kill in the middle loses nothing, and the next start keeps every total', async () => {
    const { storage, serve } = await site(engine)
    await largeFormat1(storage, 30_000)
    const before = await format1Totals(storage)

    const letGo = await stallMigration(storage)
    const killing = new AbortController()
    const killed = spawnServer(storage, { signal: killing.signal }).catch(() => 'killed')
    const twice = async () => expect([await isMigrating(storage), await isMigrating(storage)]).toEqual([true, true])
    await vi.waitFor(twice, { timeout: 60_000, interval: 5 }).finally(() => killing.abort())
    expect(await killed).toBe('killed')
    await letGo()
    expect(await format1Totals(storage)).toEqual(before)

    const server = await serve()
    expect(await servedTotals(server.client(await createKey(storage)), before)).toEqual(before)
  })

  test('its redemptions and renewals are orders, and its discounts run on through new ones', async () => {
    const { admin } = await openRelease('format-1', engine)
    const orderOf = async (id) => (await admin.get(`/orders?order_id=${id}`)).body[0]
    expect(await orderOf('month-last-day')).toMatchObject({
      date: '2030-02-27',
      lines: [{ amount: 2000, discount_amount: 300 }],
      discounts: [{ discount_code: 'ONE-MONTH', discount_amount: 300 }],
    })
    expect(await orderOf('month-ended')).toMatchObject({
      date: '2030-02-28',
      discounts: [],
      skipped: [{ reason: 'ended' }],
    })
    expect(await orderOf('refunded')).toMatchObject({ status: 'voided', voided_on: '2030-02-28' })
    expect((await orderOf('api-once')).discounts[0].discount_code).toMatch(/^excode_[A-Z0-9]{16}$/)

    const bill = (company_id, order_id, date, amount = 1000) =>
      offOf(admin.post('/orders', { company_id, order_id, amount, date }))
    // ACME has two claims of 3 invoices on one code, with 2 and 1 left.
    const acme = []
    for (const id of 'abcd') acme.push(await bill('ACME', id))
    expect(acme).toEqual([150, 150, 150, 0])
    // B's 29% for 6 months began on 31 January. It then falls back on a 15% that has 12.
    expect([await bill('B', 'e', '2030-07-30'), await bill('B', 'f', '2030-07-31')]).toEqual([290, 150])
  })
})
