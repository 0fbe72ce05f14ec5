// Runs examples/billing against a server of its own, on a database that is then thrown away.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createKey, spawnServer } from '../tests/support/command.js'
import { importSource } from './importSource.js'

/** @type {typeof import('../examples/billing/main.ts')} */
const { main } = await importSource('examples/billing/main.ts')
const storage = { data: mkdtempSync(join(tmpdir(), 'discount-desk-example-')) }
try {
  const server = await spawnServer(storage, { args: ['--allow-private-webhooks'] })
  try {
    await main(server.url, { admin: await createKey(storage, 'admin'), billing: await createKey(storage, 'billing') })
  } finally {
    await server.stop()
  }
} finally {
  rmSync(storage.data, { recursive: true })
}
