// Times finding companies and orders, with SIZE orders and as many codes: node bench/companies.js [SIZE]
// Every second code names a company of its own, and the others share a list of three.
import { equal } from 'node:assert/strict'
import { createKey, spawnServer } from '../tests/support/command.js'
import { largeFormat1, querying } from '../tests/support/oldDatabases.js'
import { ENGINES, newStorage } from '../tests/support/storage.js'

const size = Number(process.argv[2] ?? 1_000_000)

const COPIED = `group_id, name_key, name, discount_type, amount_type, value_hundredths, number_cap, single_use_cap,
  status, version, source, created_at, created_by, metadata`
const ADD_CODES = `with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < ${size})
  insert into codes (code, companies, usage_count, is_used, ${COPIED})
  select 'N' || (10000000 + n), case when n % 2 = 0 then '["N' || n || '"]' else '["L1","L2","L3"]' end, 0, 0, ${COPIED}
  from numbers, codes where id = 3`

const PATHS = [
  '/companies',
  '/companies?q=l1',
  '/companies?q=nobody',
  '/companies/discounts?company_id=L7',
  '/companies/codes?company_id=N8',
  '/companies/codes?company_id=L1',
  '/orders',
  '/orders?company_id=L7',
  '/orders?batch_id=1',
  '/orders?q=l1',
  '/orders?q=nothing',
]

for (const engine of ENGINES) {
  const storage = await newStorage(engine)
  try {
    await largeFormat1(storage, size)
    await querying(storage, ADD_CODES)
    const server = await spawnServer(storage)
    try {
      if (engine === 'postgres') await querying(storage, 'vacuum analyze')
      const client = server.client(await createKey(storage))
      for (const path of PATHS) {
        const times = []
        while (times.length < 5) {
          const start = performance.now()
          equal((await client.get(path)).status, 200, path)
          times.push(performance.now() - start)
        }
        console.log(`${engine}: ${path} ${Math.round(times.sort((a, b) => a - b)[2] ?? NaN)} ms`)
      }
    } finally {
      await server.stop()
    }
  } finally {
    await storage.remove()
  }
}
