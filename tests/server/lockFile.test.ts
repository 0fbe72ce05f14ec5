// On SQLite, changes to codes take turns by a lock on discount-desk.db-lock.
import { chmodSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { sqliteFile } from '../../server/node/services'
import { totalOf } from '../support/client'
import { terms } from '../support/codes'
import { createKey, runCommand } from '../support/command'
import { site } from './support/processes'
import { AS_ORDINARY_USER, AS_ROOT, runAsRoot, testsAsRoot } from './support/root'

const CODE = terms({ expiration_date: null })

function importCommand({ data }) {
  const file = join(data, 'codes.csv')
  const fields = { ...CODE, discount_code: 'FROMFILE' }
  writeFileSync(file, `${Object.keys(fields).join()}\n${Object.values(fields).join()}\n`)
  return ['import', file]
}

describe('the lock file', { timeout: 60_000 }, () => {
  test.each([
    ['only read', 0o444],
    ['not opened', 0o200],
  ])('that can be %s stops changes to codes, and not orders', async (_name, mode) => {
    const { storage, serve } = await site('sqlite')
    const key = await createKey(storage)
    const lockFile = `${sqliteFile(storage)}-lock`
    writeFileSync(lockFile, '')
    chmodSync(lockFile, mode)
    storage.runWith = AS_ORDINARY_USER
    const server = await serve()
    const client = server.client(key)

    const refused = { status: 503, body: { message: expect.stringContaining('discount-desk.db-lock') } }
    expect(await client.post('/discount-codes', CODE)).toMatchObject(refused)
    expect(await client.post('/discount-codes/import', { codes: [CODE] })).toMatchObject(refused)
    expect(await client.post('/batches', { template: CODE, prefix: 'A', length: 9, count: 5 })).toMatchObject(refused)
    expect(await runCommand(storage, importCommand(storage))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('discount-desk.db-lock'),
    })
    expect(totalOf(await client.get('/discount-codes?page=1'))).toBe(0)
    expect((await client.post('/orders', { company_id: 'A', order_id: '1', amount: 10 })).status).toBe(201)

    chmodSync(lockFile, 0o600)
    expect((await client.post('/discount-codes', CODE)).status).toBe(201)
    expect((await runCommand(storage, importCommand(storage))).stdout).toBe('Imported 1 code.\n')
    expect(statSync(lockFile).size).toBe(0)
  })

  test.runIf(testsAsRoot)('that root makes belongs to the database’s owner', async () => {
    const { storage } = await site('sqlite')
    await createKey(storage)
    chmodSync(sqliteFile(storage), 0o660)
    runAsRoot('chown', '65534:65534', sqliteFile(storage))
    expect((await runCommand({ ...storage, runWith: AS_ROOT }, importCommand(storage))).stdout).toBe(
      'Imported 1 code.\n',
    )
    const { uid, gid, mode } = statSync(`${sqliteFile(storage)}-lock`)
    expect([uid, gid, mode & 0o777]).toEqual([65534, 65534, 0o660])
  })
})
