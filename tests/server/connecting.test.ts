import { once } from 'node:events'
import { createServer } from 'node:http'
import { describe, expect, onTestFinished, test } from 'vitest'
import { checkedDatabaseUrl } from '../../server/node/services'
import { terms } from '../support/codes'
import { createKey, runCommand } from '../support/command'
import { ENGINES } from './support/api'
import { site } from './support/processes'

const withDistantHost = (port) => ['env', `NODE_OPTIONS=--import=./tests/server/support/distantHost.js?port=${port}`]

async function listen(answer) {
  const server = createServer(answer)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return server.address().port
}

describe.runIf(process.platform === 'linux')('a distant host whose other address fails', { timeout: 60_000 }, () => {
  test.runIf(ENGINES.includes('postgres'))('is reached as PostgreSQL', async () => {
    const { storage } = await site('postgres')
    const url = Object.assign(new URL(storage.databaseUrl), { hostname: 'localhost' })
    const distant = { ...storage, databaseUrl: url.href, runWith: withDistantHost(url.port) }
    expect(await runCommand(distant, ['keys', 'create', '--role', 'viewer', '--name', 'Far'])).toMatchObject({
      status: 0,
    })
  })

  test('is reached as the identity provider', async () => {
    const port = await listen(({ headers }, response) => {
      const issuer = `http://${headers.host}`
      response.setHeader('content-type', 'application/json')
      response.end(JSON.stringify({ issuer, authorization_endpoint: `${issuer}/authorize` }))
    })
    const { storage, serve } = await site('sqlite')
    storage.runWith = withDistantHost(port)
    const env = {
      OIDC_ISSUER: `http://localhost:${port}`,
      OIDC_CLIENT_ID: 'desk',
      OIDC_CLIENT_SECRET: 'secret',
      PUBLIC_URL: 'http://127.0.0.1:4300',
    }
    const server = await serve({ env })
    const { pathname } = new URL((await server.client().get('/meta')).body.sign_in.sso_url)
    const reply = await fetch(server.url + pathname, { redirect: 'manual' })
    expect(reply.headers.get('location')).toContain(`http://localhost:${port}/authorize?`)
  })

  test('gets a webhook at the first try', async () => {
    const port = await listen((_request, response) => response.end())
    const { storage, serve } = await site('sqlite')
    const key = await createKey(storage)
    storage.runWith = withDistantHost(port)
    const client = (await serve({ args: ['--allow-private-webhooks'] })).client(key)

    await client.post('/webhooks', { url: `http://localhost:${port}/`, events: ['code.created'] })
    await client.post('/discount-codes', terms())
    await expect
      .poll(async () => (await client.get('/webhooks/1/deliveries')).body, { timeout: 20_000 })
      .toMatchObject([{ response_status: 200, attempts: 1 }])
  })
})

describe('DATABASE_URL', () => {
  test.each([
    'postgres://desk:secret@one:5432,two:5432/desk',
    'postgresql://desk:secret@one,two/desk?target_session_attrs=read-write',
    'postgres://one,two:5433',
    'postgres://desk@[::1]:5432,[::1]:5433/desk',
    'postgres://desk:secret@one%2Ctwo/desk',
    'postgres:///desk?host=one,two&port=5432,5433',
    'postgres://desk@/desk?host=one%2Ctwo',
  ])('%s is refused for its several hosts', (url) => {
    expect(() => checkedDatabaseUrl(url)).toThrow(/^DATABASE_URL names several hosts, and only one is supported\./)
  })

  test.each([
    'postgres://desk:se,cret@one/desk',
    'postgres://desk:12,34@one:5432/desk',
    'postgres://desk:s@e,cret@one/desk',
    'postgres://desk@one/desk?options=-csearch_path=a,b&application_name=a@b,c',
    'postgres://desk@/desk?host=/run/postgresql',
  ])('%s has one host', (url) => {
    expect(checkedDatabaseUrl(url)).toBe(url)
  })

  test.each(['postgres://desk:se,cr/et@one/desk', 'postgres://desk:12,cr/et@one/desk'])(
    '%s is refused for its password',
    (url) => expect(() => checkedDatabaseUrl(url)).toThrow('Percent-encode the password'),
  )
})
