import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { issueLinkToken } from '../../server/access/signInLinks'
import { clientOf } from '../support/client'
import { runCommand } from '../support/command'
import { CLIENT_SECRET, startProvider } from '../support/identityProvider'
import { ENGINES, startApi } from './support/api'
import { storeAdminKey } from './support/keys'
import { site } from './support/processes'

// Never connected to: each test brings the provider's answer to the server itself, as a proxy would.
const PUBLIC_URL = 'https://desk.example'

const cookiesOf = (reply) => reply.headers.getSetCookie().map((line) => line.split(';')[0])
const visit = (url, cookie = '', send = fetch) => send(url, { redirect: 'manual', headers: { cookie } })

async function begin(server, next = '/orders') {
  const started = await visit(`/api/sso/start?next=${encodeURIComponent(next)}`, '', server.send)
  const asked = new URL(started.headers.get('location'))
  const back = new URL((await visit(asked)).headers.get('location'))
  return { started, asked, back, cookie: cookiesOf(started)[0] }
}

async function finish(server, { back, cookie }) {
  const reply = await visit(back.pathname + back.search, cookie, server.send)
  const signIn = cookiesOf(reply).find((pair) => pair.startsWith('discount_desk='))
  const client = clientOf(server.send, { cookie: signIn ?? '' })
  const email = (await client.get('/meta')).body.user?.email
  return { reply, client, signIn, outcome: [reply.headers.get('location'), email] }
}

const refused = (problem) => [`/sign-in?problem=${problem}&next=%2Forders`, undefined]

async function desk(engine, more) {
  const provider = await startProvider()
  onTestFinished(provider.stop)
  const { storage, serve } = await site(engine)
  const env = { ...provider.settingsFor(PUBLIC_URL), ...more }
  const server = await serve({ env })
  const admin = server.client(await storeAdminKey(storage))
  const add = async (name, role = 'admin') =>
    (await admin.post('/users', { name, email: `${name}@example.com`, role })).body
  async function signIn(account = provider.account) {
    provider.account = account
    return finish(server, await begin(server))
  }
  return { provider, storage, server, admin, add, signIn, another: () => serve({ env }) }
}

describe.each(ENGINES)('single sign-on on %s', (engine) => {
  test('one instance finishes what another began, once, and no secret is told', async () => {
    const { provider, server, admin, add, another } = await desk(engine)
    const second = await another()
    await add('admin')
    const attempt = await begin(server)
    expect(Object.fromEntries(attempt.asked.searchParams)).toMatchObject({
      response_type: 'code',
      redirect_uri: 'https://desk.example/api/sso/callback',
      code_challenge_method: 'S256',
      nonce: expect.stringMatching(/^\w{40}$/),
    })
    expect(attempt.started.headers.get('set-cookie')).toMatch(
      /Path=\/api\/sso\/callback; HttpOnly; Secure; SameSite=Lax$/,
    )

    const otherTab = await begin(server)
    const wrongState = await finish(second, { ...attempt, cookie: otherTab.cookie })
    expect(wrongState.outcome).toEqual(['/sign-in?problem=wrong_state', undefined])
    const done = await finish(second, { ...attempt, cookie: `${attempt.cookie}; ${otherTab.cookie}` })
    expect(done.outcome).toEqual(['/orders', 'admin@example.com'])
    expect(done.reply.headers.getSetCookie()[1]).toMatch(/HttpOnly; Secure; SameSite=Lax$/)
    expect((await finish(server, attempt)).outcome).toEqual(refused('already_used'))

    provider.service.once('beforeResponse', (reply) =>
      Object.assign(reply, { statusCode: 401, body: { error: 'invalid_client', error_description: CLIENT_SECRET } }),
    )
    expect((await finish(server, otherTab)).outcome).toEqual(refused('failed'))

    const replies = await Promise.all(['/audit', '/users', '/meta', '/metrics'].map((path) => admin.get(path)))
    expect(replies[0].body[0]).toMatchObject({ action: 'sso_linked', actor: 'admin@example.com' })
    await Promise.all([server.stop(), second.stop()])
    expect(server.log).toContain('invalid_client')
    const told = JSON.stringify([replies, server.log, server.output, second.log])
    for (const secret of [...provider.secrets, done.signIn.split('=')[1]]) expect(told).not.toContain(secret)
  })

  test('it admits added users by verified email, and after that by subject', async () => {
    const { provider, admin, add, signIn } = await desk(engine)
    const [kim] = [await add('kim', 'viewer'), await add('admin')]
    const account = { sub: 'kim', email: 'Kim@Example.com', email_verified: true }
    for (const [change, problem] of [
      [{ email: 'stranger@example.com' }, 'unknown_user'],
      [{ email: '\u212aim@example.com' }, 'unknown_user'],
      [{ email_verified: false }, 'unverified_email'],
      [{ email_verified: 'false' }, 'unverified_email'],
      [{ email_verified: undefined }, 'unverified_email'],
      [{ nonce: 'another' }, 'failed'],
      [{ aud: 'another-client' }, 'failed'],
    ])
      expect((await signIn({ ...account, ...change })).outcome, JSON.stringify(change)).toEqual(refused(problem))

    // As with providers that keep the email address out of the ID token.
    provider.service.once('beforeUserinfo', (reply) => (reply.body = account))
    const { client, outcome } = await signIn({ sub: 'kim' })
    expect(outcome).toEqual(['/orders', 'kim@example.com'])
    expect((await signIn({ ...account, email: 'admin@example.com' })).outcome[1]).toBe('kim@example.com')
    expect((await signIn({ ...account, sub: 'successor' })).outcome).toEqual(refused('other_account'))
    expect((await client.put('/account', { name: 'Kim', email: 'friend@example.com' })).body.errors).toEqual({
      email: ['With single sign-on, only an admin can change an email address.'],
    })
    expect((await client.put('/account', { name: 'Kim', email: kim.email })).status).toBe(200)
    expect((await admin.get('/users')).body).toMatchObject([{ sso_linked: true }, { sso_linked: false }])
    expect((await client.post('/sign-in', { email: kim.email, password: 'anything at all' })).status).toBe(401)

    await admin.delete(`/users/${kim.id}/sso`)
    expect((await client.get('/meta')).body.user).toBe(null)
    expect((await signIn({ ...account, sub: 'successor' })).outcome[1]).toBe('kim@example.com')
    await admin.delete(`/users/${kim.id}`)
    expect((await signIn()).outcome).toEqual(refused('unknown_user'))
  })

  test('a sign-in link works once, for 15 minutes, and a new one replaces it', async () => {
    const api = await startApi(engine)
    const user = { name: 'Kim', email: 'kim@example.com', role: 'viewer' }
    expect((await api.admin.post('/users', user)).body.errors).toHaveProperty('password')
    const { id } = (await api.admin.post('/users', { ...user, password: 'a long password' })).body
    const issue = () => issueLinkToken(api.ctx(), id)
    const use = async (token) => (await api.client().post('/sign-in/link', { token })).status
    const [replaced, token] = [await issue(), await issue()]
    expect([await use(replaced), await use(token), await use(token)]).toEqual([400, 200, 400])
    const late = await issue()
    api.wait(900)
    expect(await use(late)).toBe(400)
    expect((await api.admin.delete(`/users/${id}`)).status).toBe(204)
  })
})

test('the return address stays on the site, and a refusal at the provider is told apart', async () => {
  const { provider, server, add } = await desk('sqlite')
  await add('admin')
  for (const next of ['//host', '/\\host', '/%2Fhost', '/\t/host', '/.//host', 'https://host', '/a\r\nb'])
    expect((await finish(server, await begin(server, next))).outcome, next).toEqual(['/', 'admin@example.com'])
  const edited = await begin(server)
  edited.cookie = edited.cookie.replace('%2Forders', '%2F%2Fhost')
  expect((await finish(server, edited)).outcome[0]).toBe('/')

  provider.service.once('beforeAuthorizeRedirect', ({ url }) => url.searchParams.set('error', 'access_denied'))
  expect((await finish(server, await begin(server))).outcome).toEqual(refused('denied'))
})

test('with passwords off and the provider down, the server starts and the command line lets an admin in', async () => {
  const { provider, storage, server: first, another } = await desk('sqlite', { PASSWORD_SIGN_IN: 'off' })
  const halfway = await begin(first)
  await provider.stop()
  const server = await another()
  expect((await finish(server, halfway)).outcome).toEqual(refused('provider_down'))
  expect((await visit(`${server.url}/api/sso/start`)).headers.get('location')).toBe('/sign-in?problem=provider_down')

  const email = 'admin@example.com'
  const users = (...args) => runCommand(storage, ['users', ...args, '--email', email])
  expect((await users('add', '--no-password')).stdout).toBe('Added admin@example.com as admin.\n')
  expect((await server.client().post('/sign-in', { email, password: 'any' })).body.code).toBe('passwords_off')
  const [, token] = (await users('sign-in-link')).lastLine.split('/sign-in#token=')
  expect((await server.client().post('/sign-in/link', { token })).body).toMatchObject({ email })

  await provider.resume()
  expect((await finish(server, await begin(server))).outcome).toEqual(['/orders', email])
  expect((await users('unlink')).stdout).toBe('Unlinked admin@example.com.\n')
})

const WHOLE = { OIDC_ISSUER: 'https://id.example', OIDC_CLIENT_ID: 'id', OIDC_CLIENT_SECRET: CLIENT_SECRET, PUBLIC_URL }

test.each([
  [{ OIDC_CLIENT_ID: 'id' }, 'Also set OIDC_ISSUER, OIDC_CLIENT_SECRET, PUBLIC_URL.'],
  [{ ...WHOLE, OIDC_ISSUER: CLIENT_SECRET }, 'OIDC_ISSUER must be an address'],
  [{ ...WHOLE, OIDC_ISSUER: 'http://id.example' }, 'OIDC_ISSUER must start with https://'],
  [{ ...WHOLE, PUBLIC_URL: 'https://desk.example/desk' }, 'PUBLIC_URL must have no path'],
  [{ PASSWORD_SIGN_IN: 'off' }, 'nobody could sign in'],
])('%j is refused at the start', async (env, cause) => {
  const { storage, serve } = await site('sqlite')
  const { message } = await serve({ env }).catch((error) => error)
  expect(message).toContain(cause)
  expect(message).not.toContain(CLIENT_SECRET)
  expect(existsSync(join(storage.data, 'discount-desk.db'))).toBe(false)
})
