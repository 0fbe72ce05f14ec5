import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { runCommand } from '../support/command'
import { NOW } from '../support/codes'
import { ENGINES, startApi } from './support/api'
import { site } from './support/processes'

const secondsLater = (seconds) => new Date(NOW.getTime() + seconds * 1000).toISOString()
const lastUseOf = async (api, name) => (await api.admin.get('/keys')).body.find((key) => key.name === name).last_used_at

describe.each(ENGINES)('on %s', (engine) => {
  test('a key’s use is stored at most once a minute', async () => {
    const api = await startApi(engine)
    await api.viewer.get('/discount-codes')
    await expect.poll(() => lastUseOf(api, 'viewer'), { timeout: 20_000 }).toBe(secondsLater(0))
    api.wait(59)
    await api.viewer.get('/discount-codes')
    await api.editor.get('/discount-codes')
    await expect.poll(() => lastUseOf(api, 'editor'), { timeout: 20_000 }).toBe(secondsLater(59))
    expect([await lastUseOf(api, 'viewer'), await lastUseOf(api, 'billing')]).toEqual([secondsLater(0), null])
    api.wait(1)
    await api.viewer.get('/discount-codes')
    await expect.poll(() => lastUseOf(api, 'viewer'), { timeout: 20_000 }).toBe(secondsLater(60))
  })

  test('requests that arrive together each get their own key’s role, and none once it is revoked', async () => {
    const api = await startApi(engine)
    const statuses = async () =>
      (
        await Promise.all(['viewer', 'billing', 'viewer', 'billing'].map((role) => api[role].get('/discount-codes')))
      ).map(({ status }) => status)
    expect(await statuses()).toEqual([200, 403, 200, 403])
    const { id } = (await api.admin.get('/keys')).body.find(({ name }) => name === 'viewer')
    await api.admin.delete(`/keys/${id}`)
    expect(await statuses()).toEqual([401, 403, 401, 403])
  })

  test('a request is answered while that write has to wait', async () => {
    const api = await startApi(engine)
    await api.db.write(async (tx) => {
      await sql`update api_keys set name = name`.execute(tx)
      expect((await api.viewer.get('/discount-codes')).status).toBe(200)
    })
    await expect.poll(() => lastUseOf(api, 'viewer'), { timeout: 20_000 }).toBe(secondsLater(0))
  })

  test('a command says when it creates a database, and lists the keys with their last use', async () => {
    const { storage, serve } = await site(engine)
    const create = () => runCommand(storage, ['keys', 'create', '--role', 'billing', '--name', 'Old shop'])
    expect((await create()).stderr).toMatch(/^Created a new database (at .*discount-desk\.db|in PostgreSQL)\./)
    const { stderr, lastLine: key } = await create()
    expect(stderr).not.toContain('Created')
    await (await serve()).client(key).get('/orders')
    await expect
      .poll(async () => (await runCommand(storage, ['keys', 'list'])).stdout, { timeout: 20_000 })
      .toMatch(
        /LAST USED +NAME\n1 +ddk_\w{6} +billing +\S+Z +- +Old shop\n2 +ddk_\w{6} +billing +\S+Z +\S+Z +Old shop\n$/,
      )
  })
})

test('a read-only database fails no read, and the use is stored later', async () => {
  const api = await startApi('sqlite')
  await sql`pragma query_only = on`.execute(api.db.maintenance)
  expect((await api.viewer.get('/discount-codes')).status).toBe(200)
  await expect(api.db.write(async () => {}, 'short')).rejects.toThrow('read-only')
  await sql`pragma query_only = off`.execute(api.db.maintenance)
  api.wait(60)
  await api.viewer.get('/discount-codes')
  await expect.poll(() => lastUseOf(api, 'viewer'), { timeout: 20_000 }).toBe(secondsLater(60))
})
