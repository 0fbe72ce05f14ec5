// Grows one database to a million codes through the API, on loopback, and measures the server on the way.
// Usage: npm run bench [-- sqlite|postgres] [largest size | imports | support]
import { execFileSync } from 'node:child_process'
import { cpus, totalmem } from 'node:os'
import { ENGINES } from '../tests/support/storage.js'
import { batchRequest, importedCode, codeNumbered } from './data.js'
import { measureHistory } from './history.js'
import { measureImports } from './imports.js'
import { measureLists } from './lists.js'
import { countLines, throughput, timed } from './measure.js'
import { makeBusy, measureOrders, measureRates, nextOrder, runSql } from './orders.js'
import { openSite } from './site.js'
import { measureSupport } from './support.js'
import { measureWaits, underRedemptions, worstOf } from './waits.js'

/** @import { Figures } from './measure.js' */
/** @import { Site } from './site.js' */
/** @typedef {[kind: 'import' | 'batch', count: number]} Step */

const TIME_LIMIT_MINUTES = 60
const EXPORT = '/api/discount-codes/export.csv'

/** @type {Record<number, Step[]>} What is added to reach each size. */
const STAGES = {
  10_000: [
    ['import', 5000],
    ['batch', 2500],
    ['batch', 2500],
  ],
  100_000: [
    ['import', 45_000],
    ['batch', 45_000],
  ],
  1_000_000: Array.from({ length: 9 }, (_, index) => [index % 2 ? 'import' : 'batch', 100_000]),
}

/** What can be run alone, by its name. */
const PARTS = { imports: measureImports, support: measureSupport }

const args = process.argv.slice(2)
const isOnlyParts = args.some((arg) => arg in PARTS)
const largest = Number(args.find((arg) => /^\d+$/.test(arg)) ?? Infinity)
const engines = ENGINES.filter(
  (engine) => args.includes(engine) || !args.some((arg) => ['sqlite', 'postgres'].includes(arg)),
)

/**
 * @param {Site['server']} server
 * @param {string} key
 */
async function measureExport(server, key) {
  const residentMb = () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid)])) / 1024
  let [peak, lines] = [0, 0]
  const sampler = setInterval(() => (peak = Math.max(peak, residentMb())), 100)
  const ms = await timed(async () => (lines = await countLines(server.url + EXPORT, key))).finally(() =>
    clearInterval(sampler),
  )
  return {
    'Rows exported': lines - 1,
    'Export (s)': ms / 1000,
    'Peak memory in the export (MB)': Math.max(peak, residentMb()),
  }
}

/**
 * @param {Site} site
 * @param {Step[]} steps
 */
async function grow(site, steps) {
  /** @type {Record<Step[0], { jobMs: number, waitMs: number }[]>} */
  const large = { batch: [], import: [] }
  for (const [kind, count] of steps) {
    const codes = kind === 'import' && Array.from({ length: count }, (_, index) => importedCode(site.imported + index))
    const body = JSON.stringify(codes ? { codes, allow_expired: true } : batchRequest(++site.batches, count))
    const write = () => site.send(codes ? '/discount-codes/import' : '/batches', body)
    const run = await underRedemptions(
      write,
      site.imported > 0 && (() => site.send('/redemptions', nextOrder(site.imported))),
    )
    if (codes) site.imported += count
    if (count < 100_000) continue
    console.error(`    ${kind}: ${run.jobMs.toFixed(0)} ms, longest wait ${run.waitMs.toFixed(0)} ms`)
    large[kind].push(run)
  }
  // What autovacuum would do within a minute, and would otherwise do in the middle of a measurement.
  if (site.storage.databaseUrl) await runSql(site.storage, 'vacuum analyze')
  if (large.batch.length === 0) return {}
  return { ...worstOf('A batch of 100,000', large.batch), ...worstOf('An import of 100,000', large.import) }
}

/**
 * @param {string} engine
 * @param {Site} site
 * @param {Site} control
 * @param {boolean} isLargest
 */
async function measureSite(engine, site, control, isLargest) {
  const { send, imported } = site
  await site.server.stop()
  const figures = {
    'Start to first answer (ms)': await timed(() => site.start().then(() => send('/health'))),
    ...(await measureExport(site.server, site.key)),
    ...(await measureRates(engine, send, imported)),
    ...(await measureOrders('', send, () => nextOrder(imported), control)),
    ...(await measureLists(send, imported)),
  }
  if (!isLargest) return figures
  const leaked = { action: 'deactivate', filter: { batch_id: site.batches } }
  const waits = await measureWaits(
    {
      'A broad search, sorted by name': [() => send('/discount-codes?page=1&q=fly&sort=name'), 5],
      'An export of the codes': [() => countLines(site.server.url + EXPORT, site.key), 1],
      'Deactivating 100,000': [() => send('/discount-codes/bulk', leaked), 1],
    },
    () => send('/redemptions', nextOrder(imported)),
  )
  await makeBusy(site.storage, codeNumbered(0))
  return {
    ...figures,
    ...waits,
    ...(await measureOrders(
      ' of a code used 100,000 times',
      send,
      () => nextOrder(imported, codeNumbered(0)),
      control,
    )),
  }
}

/**
 * @param {string} engine
 * @param {(size: string, figures: Figures) => void} record
 */
async function measureEngine(engine, record) {
  const [site, control] = [await openSite(engine), await openSite(engine)]
  try {
    await grow(control, STAGES[10_000] ?? [])
    await throughput(() => control.send('/redemptions', nextOrder(control.imported)), 2)
    for (const [size, steps] of Object.entries(STAGES).filter(([size]) => Number(size) <= largest)) {
      console.error(`${engine}, ${Number(size).toLocaleString('en-US')} codes`)
      record(size, {
        ...(await grow(site, steps)),
        ...(await measureSite(engine, site, control, Number(size) === 1_000_000)),
      })
    }
  } finally {
    await Promise.all([site.close(), control.close()])
  }
}

setTimeout(() => {
  console.error(`Stopped after ${TIME_LIMIT_MINUTES} minutes.`)
  process.exit(1)
}, TIME_LIMIT_MINUTES * 60_000).unref()

console.log(`${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`)
if (!ENGINES.includes('postgres'))
  console.log('PostgreSQL is left out. `scripts/with-postgres npm run bench` includes it.')
for (const engine of engines) {
  for (const [name, measure] of Object.entries(PARTS))
    if (isOnlyParts ? args.includes(name) : largest >= 1_000_000) await measure(engine)
  if (isOnlyParts) continue
  /** @type {Record<string, Figures>} */
  const table = {}
  await measureEngine(engine, (size, figures) => {
    for (const [name, value] of Object.entries(figures))
      (table[name] ??= {})[size] = Number(value.toFixed(value < 10 ? 2 : 0))
  })
  console.log(engine)
  console.table(table)
  if (largest >= 1_000_000) await measureHistory(engine)
}
