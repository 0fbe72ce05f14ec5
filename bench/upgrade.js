// Times the first start on a large database from format 1: node bench/upgrade.js [ORDERS]
import { deepEqual } from 'node:assert/strict'
import { createKey, spawnServer } from '../tests/support/command.js'
import { format1Totals, largeFormat1, servedTotals } from '../tests/support/oldDatabases.js'
import { ENGINES, newStorage } from '../tests/support/storage.js'

const orders = Number(process.argv[2] ?? 1_000_000)

for (const engine of ENGINES) {
  const storage = await newStorage(engine)
  try {
    await largeFormat1(storage, orders)
    const before = await format1Totals(storage)
    const start = performance.now()
    const server = await spawnServer(storage)
    const seconds = (performance.now() - start) / 1000
    try {
      deepEqual(await servedTotals(server.client(await createKey(storage)), before), before)
    } finally {
      await server.stop()
    }
    console.log(`${engine}: ${orders} orders upgraded in ${seconds.toFixed(1)} s, with every total kept`)
  } finally {
    await storage.remove()
  }
}
