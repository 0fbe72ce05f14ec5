// Grows one database to a million codes through the API, on loopback, and measures the server on the way.
// Usage: npm run bench [-- sqlite|postgres] [largest size]
import { execFileSync } from 'node:child_process'
import { cpus, totalmem } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { createKey, spawnServer } from '../tests/support/command.js'
import { ENGINES, newStorage } from '../tests/support/storage.js'
import { batchRequest, importedCode, spellingOf } from './data.js'
import { measureLists } from './lists.js'
import { sender, timed } from './measure.js'
import { makeBusy, measureOrder, measureRates, nextOrder, runSql } from './orders.js'

const TIME_LIMIT_MINUTES = 30

// What is added to reach each size.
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

const args = process.argv.slice(2)
const largest = Number(args.find((arg) => /^\d+$/.test(arg)) ?? Infinity)
const engines = ENGINES.filter(
  (engine) => args.includes(engine) || !args.some((arg) => ['sqlite', 'postgres'].includes(arg)),
)

/** Times a large write while redemptions go on beside it. One that fails ends the benchmark. */
async function underRedemptions(write, redeem) {
  let isWriting = true
  let longestWait = 0
  const redeeming = async () => {
    for (; isWriting; await sleep(20)) longestWait = Math.max(longestWait, await timed(redeem))
  }
  const [ms] = await Promise.all([timed(write).finally(() => (isWriting = false)), redeem && redeeming()])
  return { seconds: ms / 1000, wait: longestWait / 1000 }
}

async function measureExport(server, key) {
  const residentMb = () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid)])) / 1024
  let [peak, lines] = [0, 0]
  const sampler = setInterval(() => (peak = Math.max(peak, residentMb())), 100)
  const ms = await timed(async () => {
    const response = await fetch(`${server.url}/api/discount-codes/export.csv`, {
      headers: { authorization: `Bearer ${key}` },
    })
    for await (const chunk of response.body)
      for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++
  }).finally(() => clearInterval(sampler))
  return {
    'Rows exported': lines - 1,
    'Export (s)': ms / 1000,
    'Peak memory in the export (MB)': Math.max(peak, residentMb()),
  }
}

async function measureEngine(engine, record) {
  const storage = await newStorage(engine)
  const key = await createKey(storage)
  let server = await spawnServer(storage, { keepLog: false })
  const stop = () => server.stop('SIGKILL')
  process.once('exit', stop)
  const send = (path, body) => sender(server.url, key)(path, body)
  let [imported, batches] = [0, 0]

  try {
    for (const [size, steps] of Object.entries(STAGES).filter(([size]) => Number(size) <= largest)) {
      console.error(`${engine}, ${Number(size).toLocaleString('en-US')} codes`)
      const figures = {}
      for (const [kind, count] of steps) {
        const body = JSON.stringify(
          kind === 'batch'
            ? batchRequest(++batches, count)
            : {
                allow_expired: true,
                codes: Array.from({ length: count }, (_, index) => importedCode(imported + index)),
              },
        )
        const write = () => send(kind === 'batch' ? '/batches' : '/discount-codes/import', body)
        const { seconds, wait } = await underRedemptions(
          write,
          imported > 0 && (() => send('/redemptions', nextOrder(imported))),
        )
        if (kind === 'import') imported += count
        console.error(`    ${kind} of ${count}: ${seconds.toFixed(1)} s, longest wait ${wait.toFixed(2)} s`)
        if (count < 100_000) continue
        for (const [name, value] of [
          [`Slowest ${kind} of 100,000 (s)`, seconds],
          [`Longest wait during ${kind === 'batch' ? 'a batch' : 'an import'} (s)`, wait],
        ])
          figures[name] = Math.max(figures[name] ?? 0, value)
      }
      // What autovacuum would do within a minute, and would otherwise do in the middle of a measurement.
      if (engine === 'postgres') await runSql(storage, 'vacuum analyze')

      await server.stop()
      figures['Start to first answer (ms)'] = await timed(async () => {
        server = await spawnServer(storage, { keepLog: false })
        await send('/health')
      })
      Object.assign(figures, await measureExport(server, key), await measureRates(engine, send, imported))
      for (const [name, path] of [
        ['Quote', '/quotes'],
        ['Redemption', '/redemptions'],
      ])
        figures[`${name} (ms)`] = await measureOrder(send, path, () => nextOrder(imported))
      if (Number(size) === 1_000_000) {
        await makeBusy(storage, spellingOf(0))
        for (const [name, path] of [
          ['Quote', '/quotes'],
          ['Redemption', '/redemptions'],
        ])
          figures[`${name}, code used 100,000 times (ms)`] = await measureOrder(send, path, () =>
            nextOrder(imported, spellingOf(0)),
          )
      }
      record(size, { ...figures, ...(await measureLists(send, imported)) })
    }
  } finally {
    await stop()
    await storage.remove()
  }
}

setTimeout(() => {
  console.error(`Stopped after ${TIME_LIMIT_MINUTES} minutes.`)
  process.exit(1)
}, TIME_LIMIT_MINUTES * 60_000).unref()

console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`)
if (!ENGINES.includes('postgres'))
  console.log('PostgreSQL is left out. `scripts/with-postgres npm run bench` includes it.')
for (const engine of engines) {
  const table = {}
  await measureEngine(engine, (size, figures) => {
    for (const [name, value] of Object.entries(figures))
      (table[name] ??= {})[size] = Number(value.toFixed(value < 10 ? 2 : 0))
  })
  console.log(engine)
  console.table(table)
}
