import { copyFileSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { totalOf } from '../support/client'
import { createKey, runCommand } from '../support/command'
import { ENGINES } from './support/api'
import { site } from './support/processes'

describe.each(ENGINES)('on %s', (engine) => {
  test('--demo fills only an empty database, and the set-up link stops once there is a user', async () => {
    const { storage, serve } = await site(engine)
    const first = await serve({ args: ['--demo'] })
    expect(first.setUpLink).toMatch(/\/setup#token=\w{40}$/)
    await runCommand(storage, ['users', 'add', '--email', 'admin@example.com'])
    const second = await serve({ args: ['--demo'] })
    expect([second.setUpLink, second.output]).toEqual([undefined, expect.stringContaining('added nothing')])

    const client = second.client(await createKey(storage, 'viewer'))
    const [early] = (await client.get('/discount-codes?q=EARLYQ3')).body
    expect(totalOf(await client.get(`/redemptions?code_id=${early.id}`))).toBe(early.usage_count)
  })

  test('a locked-out admin gets back in from the command line, and the log holds no secret', async () => {
    const { storage, serve } = await site(engine)
    const email = 'admin@example.com'
    await runCommand(storage, ['users', 'add', '--email', email, '--password-stdin'], 'typed password\n')
    const server = await serve()
    const signIn = async (password) => (await server.client().post('/sign-in', { email, password })).status
    expect(await signIn('typed password')).toBe(200)
    const { lastLine: password } = await runCommand(storage, ['users', 'reset-password', '--email', email])
    expect([await signIn('typed password'), await signIn(password)]).toEqual([401, 200])

    await server.stop()
    const entries = server.log
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
    expect(entries).toContainEqual(expect.objectContaining({ path: '/api/sign-in', status: 401 }))
    expect(server.log).not.toContain(password)
  })
})

test('a backup of a running server opens as a database of its own', async () => {
  const [original, copy] = [await site('sqlite'), await site('sqlite')]
  await original.serve({ args: ['--demo'] })
  const key = await createKey(original.storage)
  const backup = ['backup', join(copy.storage.data, 'discount-desk.db')]
  expect((await runCommand(original.storage, backup)).status).toBe(0)
  expect((await runCommand(original.storage, backup)).stderr).toContain('already exists')
  expect(totalOf(await (await copy.serve()).client(key).get('/discount-codes?q=preview'))).toBe(3)
})

test('after a clean stop, the database file alone holds everything', async () => {
  const [original, copy] = [await site('sqlite'), await site('sqlite')]
  await (await original.serve({ args: ['--demo'] })).stop()
  copyFileSync(join(original.storage.data, 'discount-desk.db'), join(copy.storage.data, 'discount-desk.db'))
  expect((await runCommand(copy.storage, ['export'])).stdout).toContain('INTRO50')
  const { stdout: orders } = await runCommand(copy.storage, ['export', '--orders'])
  expect(orders).toMatch(/DEMO-COMBINED,.*,applied,COWORK,\d+,3498,600,2608.2,/)
})

test.each([
  [['serve', '--port', 'http'], 'Use a number from 0 to 65535'],
  [['serve', '--time-zone', 'Dhaka'], 'Use an IANA name'],
  [['serve', '--database-timeout', '15s'], 'Use a number of seconds from 1 to 3600'],
  [['keys', 'create', '--role', 'owner', '--name', 'x'], 'Allowed choices are viewer, editor, admin, billing'],
  [['users', 'add', '--email', 'nobody'], 'Enter an email address'],
  [['backup', 'copy.db', '--keep', '3'], '--keep needs a folder'],
  [['backup', 'copies/', '--keep', '0'], 'Use a whole number from 1'],
  [['keys', 'list'], 'There is no database at'],
  [['backup', 'copy.db'], 'There is no database at'],
])('%j fails, naming the cause, and makes no database', async (args, message) => {
  const { storage } = await site('sqlite')
  expect(await runCommand(storage, args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) })
  expect(existsSync(join(storage.data, 'discount-desk.db'))).toBe(false)
})

test('the panel is served at every route, under a strict policy, with precompressed assets; a missing asset is a 404', async () => {
  const { storage, serve } = await site('sqlite')
  const { url, port } = await serve()
  const page = await fetch(`${url}/discount-codes/1/edit`)
  expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'self';(?!.*unsafe)/)
  const [path] = /\/assets\/[^"]+\.js/.exec(await page.text())
  for (const [accepted, sent] of [
    ['gzip, br', 'br'],
    ['gzip, br;q=0', 'gzip'],
    ['identity', null],
  ]) {
    const asset = await fetch(url + path, { headers: { 'accept-encoding': accepted } })
    expect([asset.headers.get('content-encoding'), asset.headers.get('cache-control')]).toEqual([
      sent,
      expect.stringContaining('immutable'),
    ])
    expect(await asset.text()).toBe(readFileSync(`dist${path}`, 'utf8'))
  }
  expect((await fetch(`${url}/assets/gone.js`)).status).toBe(404)
  expect((await runCommand(storage, ['serve', '--port', String(port)])).stderr).toContain('is in use')
})
