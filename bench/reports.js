// Times a year's report at a million orders against ten thousand: node bench/reports.js [CODES]
import { equal } from 'node:assert/strict'
import { createKey, spawnServer } from '../tests/support/command.js'
import { querying } from '../tests/support/oldDatabases.js'
import { ENGINES, newStorage } from '../tests/support/storage.js'
import { batchRequest } from './data.js'
import { percentile, sender, timed } from './measure.js'

/** @typedef {Awaited<ReturnType<typeof newStorage>>} Storage */

const CODES = Number(process.argv[2] ?? 1000)
const [SMALL, LARGE] = [10_000, 1_000_000]

const year = new Date().getFullYear()
const RANGES = {
  'a calendar year': `from=${year}-01-01&to=${year}-12-31`,
  'July to June': `from=${year - 1}-07-01&to=${year}-06-30`,
  '14 July to 13 July': `from=${year - 1}-07-14&to=${year}-07-13`,
}
const CASES = {
  ...Object.fromEntries(
    ['month', 'code'].flatMap((by) =>
      Object.entries(RANGES).map(([name, range]) => [`By ${by}, ${name}`, `/reports/discounts?by=${by}&${range}`]),
    ),
  ),
  ...Object.fromEntries(
    ['day', 'batch', 'plan', 'company'].map((by) => [
      `By ${by}`,
      `/reports/discounts?by=${by}&${RANGES['a calendar year']}`,
    ]),
  ),
  'Still promised': '/reports/promised',
}

/**
 * Orders over this year and the last. Each company has one code and ten invoices, and one order in 50 is voided.
 * One discount in ten is still running.
 * @param {Storage} storage
 * @param {number} count
 */
function ordersSql({ databaseUrl }, count) {
  const days = `(n / 10 * 37 + n % 10 * 30) % 730`
  const date = databaseUrl
    ? `to_char(date '${year - 1}-01-01' + ${days}, 'YYYY-MM-DD')`
    : `date('${year - 1}-01-01', (${days}) || ' days')`
  const [claim, code] = ['(id - 1) / 10', `1 + (id - 1) / 10 * 7919 % 1000003 % ${CODES}`]
  return [
    `with recursive numbers (n) as (select 0 union all select n + 1 from numbers where n < ${count - 1})
     insert into orders (id, order_id, company_id, company_is_number, date, period_months, first_order, mid_cycle,
       amount_poisha, discount_poisha, status, applied_at, voided_on, created_at, skipped, request)
     select n + 1, 'B' || n, 'C' || (n / 10), 0, ${date}, 1, 0, 0, 100000 + n % 977, 20000 + n % 283,
       case when n % 50 = 7 then 'voided' else 'applied' end, '', case when n % 50 = 7 then ${date} end, '', '[]', ''
     from numbers`,
    `insert into order_lines select id, 0, null, 'plan-' || (${claim} % 5), amount_poisha, discount_poisha from orders`,
    `insert into order_discounts select id, 0, 1 + ${claim}, ${code}, '', company_id, 0, 1, amount_poisha,
       discount_poisha, '[]', case when status = 'applied' then date end, null from orders`,
    `insert into redemptions select 1 + ${claim}, ${code}, '', company_id, null, 0, null, id, 'applied', 10, date,
       case when id % 100 = 1 then '9999-12-31' end, null, date, '' from orders where id % 10 = 1`,
    // The next start then fills the totals, as an upgrade does.
    'drop table discount_totals',
    'drop index orders_voided',
    'drop index codes_redeemed',
    "delete from kysely_migration where name = '0006-report-totals'",
  ]
}

/**
 * @param {Storage} storage
 * @param {number} count
 */
async function serve(storage, count) {
  const key = await createKey(storage)
  let server = await spawnServer(storage, { keepLog: false })
  process.once('exit', () => server.stop('SIGKILL'))
  const { template, ...batch } = batchRequest(1, CODES)
  const lasting = { discount_type: 'introductory_period', duration_type: 'invoices', duration_value: 12 }
  await sender(server.url, key)('/batches', { ...batch, template: { ...template, ...lasting } })
  await server.stop()

  for (const statement of ordersSql(storage, count)) await querying(storage, statement)
  if (storage.databaseUrl) await querying(storage, 'vacuum analyze')
  const ms = await timed(async () => (server = await spawnServer(storage, { keepLog: false })))
  console.log(`${count} orders: totals filled in ${(ms / 1000).toFixed(1)} s`)
  if (storage.databaseUrl) await querying(storage, 'vacuum analyze discount_totals')

  const send = sender(server.url, key)
  const [{ net }] = await querying(storage, "select sum(discount_poisha) as net from orders where status = 'applied'")
  equal(Math.round(JSON.parse((await send('/reports/discounts?by=batch')).text)[0].net_amount * 100), Number(net))
  return { send, stop: server.stop }
}

/**
 * Medians, taken turn about. A slow case gets fewer runs.
 * @param {import('./measure.js').Work[]} works
 */
async function medians(works) {
  const times = works.map(() => /** @type {number[]} */ ([]))
  const deadline = performance.now() + 3000
  for (let run = 0; run < 4 || (run < 60 && performance.now() < deadline); run++)
    for (const [index, work] of works.entries()) times[index]?.push(await timed(work))
  return times.map((all) => percentile(all.slice(1), 0.5))
}

for (const engine of ENGINES) {
  console.log(`${engine}, ${CODES} codes`)
  const storages = [await newStorage(engine), await newStorage(engine)]
  try {
    const sites = [
      await serve(/** @type {Storage} */ (storages[0]), SMALL),
      await serve(/** @type {Storage} */ (storages[1]), LARGE),
    ]
    /** @type {Record<string, import('./measure.js').Figures>} */
    const table = {}
    for (const [name, path] of Object.entries(CASES)) {
      const [small = NaN, large = NaN] = await medians(sites.map((site) => () => site.send(path)))
      table[name] = {
        '10,000 (ms)': +small.toFixed(1),
        '1,000,000 (ms)': +large.toFixed(1),
        Ratio: +(large / small).toFixed(2),
      }
    }
    console.table(table)
    for (const site of sites) await site.stop()
  } finally {
    for (const storage of storages) await storage.remove()
  }
}
