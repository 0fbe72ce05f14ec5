// Times reads at a million orders against ten thousand: node bench/history.js [sqlite|postgres]
import { equal } from 'node:assert/strict'
import { createKey, spawnServer } from '../tests/support/command.js'
import { querying } from '../tests/support/oldDatabases.js'
import { ENGINES, newStorage } from '../tests/support/storage.js'
import { codeNumbered, importedCode } from './data.js'
import { companyAmong, ENDED_CODE, HOT_CODE, LAST_YEAR, PLAIN_CODE, writeHistory } from './historyData.js'
import { countLines, percentile, sender, timed } from './measure.js'
import { nextOrder } from './orders.js'
import { measureWaits } from './waits.js'

/** @import { Storage } from './historyData.js' */
/** @import { Figures, Send, Work } from './measure.js' */
/** @typedef {{ send: Send, download: (path: string) => Promise<number>, count: number }} Site */

const SIZES = [10_000, 1_000_000]

/** @type {(year: number) => string} */
const wholeYear = (year) => `from=${year}-01-01&to=${year}-12-31`
const YEAR = wholeYear(LAST_YEAR)
const OLD_MONTH = `from=${LAST_YEAR - 1}-03-01&to=${LAST_YEAR - 1}-03-31`
const JULY_TO_JUNE = `from=${LAST_YEAR - 1}-07-01&to=${LAST_YEAR}-06-30`
const MID_JULY = `from=${LAST_YEAR - 1}-07-14&to=${LAST_YEAR}-07-13`

/** @type {(name: string, id: number) => Record<string, string[]>} */
const ofCode = (name, id) => ({
  [`Usage of ${name}`]: [`/discount-codes/${id}/usage`],
  [`The rest of the page of ${name}`]: [
    `/discount-codes/${id}`,
    `/discount-codes/${id}/renewals`,
    ...['redemptions', 'orders', 'audit'].map((list) => `/${list}?code_id=${id}&page_size=10`),
  ],
})

/** @type {(prefix: string, path: string, queries: Record<string, string>) => Record<string, string[]>} */
const variants = (prefix, path, queries) =>
  Object.fromEntries(Object.entries(queries).map(([name, query]) => [`${prefix}, ${name}`, [`${path}${query}`]]))

/** @type {(statuses: string[]) => Record<string, string>} */
const byStatus = (statuses) => Object.fromEntries(statuses.map((status) => [status, `status=${status}`]))

/** @type {(count: number) => Record<string, string[]>} The requests of each case, which are sent in turn. */
const casesFor = (count) => ({
  ...ofCode('a hot code', HOT_CODE),
  ...ofCode('an ended code', ENDED_CODE),
  ...ofCode('a plain code', PLAIN_CODE),
  ...variants('Redemptions', '/redemptions?', {
    all: '',
    'of a hot code': `code_id=${HOT_CODE}`,
    ...byStatus(['applied', 'cancelled', 'voided']),
  }),
  ...variants('Orders', '/orders?', {
    all: '',
    ...byStatus(['applied', 'held', 'lapsed', 'voided']),
    'a year': YEAR,
    'an old month': OLD_MONTH,
    'applied in an old month': `status=applied&${OLD_MONTH}`,
    'voided in an old month': `status=voided&${OLD_MONTH}`,
    'of a hot code': `code_id=${HOT_CODE}`,
  }),
  Companies: ['/companies'],
  'A company’s page': ['companies/discounts', 'companies/codes', 'orders'].map(
    (list) => `/${list}?company_id=${companyAmong(count)}&page_size=10`,
  ),
  ...variants('By month', '/reports/discounts?by=month&', { 'a year': YEAR, '14 July to 13 July': MID_JULY }),
  ...variants('By code', '/reports/discounts?by=code&', {
    'a year': YEAR,
    'July to June': JULY_TO_JUNE,
    '14 July to 13 July': MID_JULY,
    'a year of single-use codes': wholeYear(LAST_YEAR - 2),
  }),
  ...variants('No floor', '', {
    'a search of orders': '/orders?q=nothing',
    'a search of companies': '/companies?q=nobody',
    'orders of a batch': '/orders?batch_id=2',
    'by company': `/reports/discounts?by=company&${YEAR}`,
    'still promised': '/reports/promised',
  }),
})

/**
 * Medians, taken turn about after a first run to warm up. A slow case gets fewer runs.
 * @param {Work[]} works
 */
async function medians(works) {
  const times = works.map(() => /** @type {number[]} */ ([]))
  const deadline = performance.now() + 600
  for (let run = 0; run < 2 || (run < 40 && performance.now() < deadline); run++)
    for (const [index, work] of works.entries()) times[index]?.push(await timed(work))
  return times.map((all) => percentile(all.slice(1), 0.5))
}

/** @param {Site[]} sites */
async function compare(sites) {
  /** @type {Record<string, Figures>} */
  const table = {}
  for (const name of Object.keys(casesFor(0))) {
    const works = sites.map(({ send, count }) => {
      const paths = casesFor(count)[name] ?? []
      return async () => {
        for (const path of paths) await send(path)
      }
    })
    const [small = NaN, large = NaN] = await medians(works)
    table[name] = {
      '10,000 (ms)': +small.toFixed(1),
      '1,000,000 (ms)': +large.toFixed(1),
      Ratio: +(large / small).toFixed(1),
    }
  }
  return table
}

/**
 * A quick answer counts only if it is right.
 * @param {Storage} storage
 * @param {Site} site
 */
async function check(storage, { send, count }) {
  const given = `select sum(discount_poisha) as poisha from order_discounts where code_id = ${HOT_CODE} and counted_on is not null`
  const [{ poisha }] = await querying(storage, given)
  const usage = JSON.parse((await send(`/discount-codes/${HOT_CODE}/usage`)).text)
  const [largest] = JSON.parse((await send('/reports/discounts?by=code')).text)
  for (const bdt of [usage.discount_amount, largest.net_amount]) equal(Math.round(bdt * 100), Number(poisha))
  equal((await send('/orders')).total, count)
}

/** @param {Site} site */
async function waitsBesideReports({ send, download }) {
  await send('/discount-codes', importedCode(0))
  const redeem = () => send('/redemptions', { ...nextOrder(0, codeNumbered(0)), company_id: crypto.randomUUID() })
  // The first orders of a new process run unoptimised code.
  for (let run = 0; run < 200; run++) await redeem()
  const figures = await measureWaits(
    {
      'A year by company': [() => send(`/reports/discounts?by=company&${YEAR}`), 3],
      'The same as CSV': [() => download(`/reports/discounts/export.csv?by=company&${YEAR}`), 1],
      'An export of a year’s orders': [() => download(`/orders/export.csv?${YEAR}`), 1],
    },
    redeem,
  )
  return Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, +value.toFixed(2)]))
}

/** @param {string} engine */
export async function measureHistory(engine) {
  /** @type {Work[]} */
  const undoing = []
  try {
    /** @type {Site[]} */
    const sites = []
    for (const count of SIZES) {
      const storage = await newStorage(engine)
      undoing.unshift(storage.remove)
      const key = await createKey(storage)
      const writing = await timed(() => writeHistory(storage, key, count))
      const started = performance.now()
      const server = await spawnServer(storage, { keepLog: false })
      process.once('exit', () => server.stop('SIGKILL'))
      undoing.unshift(() => server.stop('SIGKILL'))
      const [written, filled] = [writing, performance.now() - started].map((ms) => (ms / 1000).toFixed(0))
      console.error(`${engine}, ${count} orders: written in ${written} s, totals filled in ${filled} s`)
      if (storage.databaseUrl) await querying(storage, 'vacuum analyze discount_totals')
      /** @type {Site} */
      const site = {
        send: sender(server.url, key),
        download: (path) => countLines(`${server.url}/api${path}`, key),
        count,
      }
      await check(storage, site)
      sites.push(site)
    }
    const table = await compare(sites)
    console.log(`${engine}, history`)
    console.table(table)
    for (const largest of sites.slice(-1)) console.table(await waitsBesideReports(largest))
  } finally {
    for (const undo of undoing) await undo()
  }
}

if (process.argv[1] === import.meta.filename)
  for (const engine of ENGINES) if ((process.argv[2] ?? engine) === engine) await measureHistory(engine)
