import { describe, expect, onTestFinished, test } from 'vitest'
import { readSsoSettings } from '../../server/node/signIn/ssoSettings'
import { startCertifiedProvider } from '../support/certifiedProvider'
import { CLIENT_SECRET } from '../support/identityProvider'
import { ENGINES } from './support/api'
import { storeAdminKey } from './support/keys'
import { site } from './support/processes'

// Never connected to: the browser below takes these requests to the server itself, as a proxy would.
const PUBLIC_URL = 'https://desk.example'

const verified = (name) => ({ email: `${name}@example.com`, email_verified: true })
const ACCOUNTS = { admin: verified('admin'), editor: verified('editor'), stranger: verified('stranger') }

/** Keeps cookies, and follows the redirects and self-submitting forms of a sign-on until it is back in the panel. */
function browserAt(server) {
  const jars = { desk: new Map(), provider: new Map() }
  async function send(url, init) {
    const isDesk = url.origin === PUBLIC_URL
    const jar = isDesk ? jars.desk : jars.provider
    const cookie = [...jar].map((pair) => pair.join('=')).join('; ')
    const options = { ...init, redirect: 'manual', headers: { cookie } }
    const reply = await (isDesk ? server.send(url.pathname + url.search, options) : fetch(url, options))
    for (const line of reply.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line)
      if (value) jar.set(name, value)
      else jar.delete(name)
    }
    return reply
  }

  async function formIn(reply) {
    const page = await reply.text()
    const fields = [...page.matchAll(/name="(\w+)" value="([^"]*)"/g)].map(([, name, value]) => [name, value])
    return [/action="([^"]+)"/.exec(page)[1], { method: 'POST', body: new URLSearchParams(fields) }]
  }

  const api = (path) => new URL(`/api${path}`, PUBLIC_URL)
  return {
    /** The `prompt` of each request that the provider got. */
    prompts: [],
    /** Gives who is signed in, or else the problem. */
    async signOn(query = '') {
      let [url, init] = [api(`/sso/start${query}`), {}]
      while (url.origin !== PUBLIC_URL || url.pathname.startsWith('/api/')) {
        if (url.pathname === '/auth') this.prompts.push(url.searchParams.get('prompt'))
        const reply = await send(url, init)
        const [next, nextInit] = reply.status === 200 ? await formIn(reply) : [reply.headers.get('location'), {}]
        url = new URL(next, url)
        init = nextInit
      }
      return url.searchParams.get('problem') ?? (await (await send(api('/meta'))).json()).user.email
    },
    signOut: () => send(api('/sign-out'), { method: 'POST' }),
    letSignInLapse: () => jars.desk.delete('discount_desk'),
  }
}

async function desk({ engine = 'sqlite', settings = () => ({}), accounts = ACCOUNTS, ...options } = {}) {
  const provider = await startCertifiedProvider({ publicUrl: PUBLIC_URL, accounts, ...options })
  onTestFinished(provider.stop)
  const { storage, serve } = await site(engine)
  const server = await serve({ env: { ...provider.settings, ...settings(provider) } })
  const admin = server.client(await storeAdminKey(storage))
  for (const role of ['admin', 'editor']) await admin.post('/users', { name: role, email: `${role}@example.com`, role })
  return {
    provider,
    admin,
    browser: browserAt(server),
    signOnAs(person) {
      provider.person = person
      return browserAt(server).signOn()
    },
    wholeLog: () => server.stop().then(() => server.log),
  }
}

describe.each(ENGINES)('on %s', (engine) => {
  test('xms_edov vouches for an address, and the log says what to set when nothing does', async () => {
    const email = 'admin@example.com'
    const accounts = {
      silent: { email },
      otherDomain: { email, xms_edov: false },
      asText: { email, xms_edov: 'false' },
      contradicted: { email, email_verified: false, xms_edov: true },
      entra: { email, xms_edov: true },
    }
    const { signOnAs, wholeLog } = await desk({ engine, accounts })
    for (const person of ['silent', 'otherDomain', 'asText', 'contradicted'])
      expect(await signOnAs(person), person).toBe('unverified_email')
    expect(await signOnAs('entra')).toBe('admin@example.com')
    expect(await wholeLog()).toContain('OIDC_TRUST_EMAILS_FROM')
  })

  test('a change of address unlinks the old account only when that is asked for', async () => {
    const { admin, signOnAs } = await desk({ engine, accounts: { ...ACCOUNTS, successor: verified('successor') } })
    for (const person of ['admin', 'editor']) await signOnAs(person)
    const change = { name: 'Successor', email: 'successor@example.com', role: 'editor' }
    expect((await admin.put('/users/2?unlink_sso=true', { ...change, email: 'admin@example.com' })).status).toBe(400)
    expect((await admin.put('/users/2', change)).body.sso_linked).toBe(true)
    expect(await signOnAs('editor')).toBe('successor@example.com')

    expect((await admin.put('/users/2?unlink_sso=true', change)).body.sso_linked).toBe(false)
    expect([await signOnAs('editor'), await signOnAs('successor')]).toEqual(['unknown_user', 'successor@example.com'])
    expect((await admin.get('/users')).body).toMatchObject([{ sso_linked: true }, { sso_linked: true }])
  })
})

test.each([true, false])('a trusted issuer needs no proof of an address (in the ID token: %s)', async (inToken) => {
  const { signOnAs, wholeLog } = await desk({
    settings: ({ issuer }) => ({ OIDC_TRUST_EMAILS_FROM: issuer }),
    hasClaimsInIdToken: inToken,
    accounts: {
      authentik: { email: 'admin@example.com', email_verified: false },
      entra: { email: 'editor@example.com' },
      copy: { email: 'admin@example.com' },
      nameless: {},
    },
  })
  expect(await signOnAs('authentik')).toBe('admin@example.com')
  expect(await signOnAs('entra')).toBe('editor@example.com')
  expect(await signOnAs('copy')).toBe('other_account')
  expect(await signOnAs('nameless')).toBe('unverified_email')
  expect(await wholeLog()).toContain('sent no email address')
})

describe('choosing an account', () => {
  const both = ['login', 'select_account']
  test.each([
    ['has only login', {}, ['login']],
    ['lists select_account', { prompts: both, discovery: { prompt_values_supported: both } }, ['select_account']],
    ['refuses login', { prompts: ['select_account'] }, ['login', 'select_account']],
    [
      'is set to select_account',
      { prompts: both, settings: () => ({ OIDC_ACCOUNT_PROMPT: 'select_account' }) },
      ['select_account'],
    ],
  ])('a provider that %s is asked after a sign-out, and not after a lapse', async (_, options, asked) => {
    const { provider, browser } = await desk(options)
    expect(await browser.signOn()).toBe('admin@example.com')
    await browser.signOut()
    provider.person = 'editor'
    expect(await browser.signOn()).toBe('editor@example.com')
    browser.letSignInLapse()
    provider.person = 'admin'
    expect(await browser.signOn()).toBe('editor@example.com')
    expect(browser.prompts).toEqual([null, ...asked, null])
  })

  test('it is asked after an account was turned away, and after signing out of a lapsed sign-in', async () => {
    const { provider, browser } = await desk({ accounts: { ...ACCOUNTS, unproven: { email: 'admin@example.com' } } })
    const outcomes = []
    for (provider.person of ['stranger', 'unproven', 'admin']) outcomes.push(await browser.signOn())
    expect(outcomes).toEqual(['unknown_user', 'unverified_email', 'admin@example.com'])
    browser.letSignInLapse()
    expect((await browser.signOut()).status).toBe(401)
    provider.person = 'editor'
    expect(await browser.signOn()).toBe('editor@example.com')
  })

  test('it is asked when a tab wants its own user back', async () => {
    const { provider, browser } = await desk()
    await browser.signOn()
    provider.person = 'editor'
    expect(await browser.signOn('?choose_account=true')).toBe('editor@example.com')
  })

  test('a provider that refuses every prompt still signs people in, and the log says so', async () => {
    const { browser, wholeLog } = await desk({ prompts: [] })
    await browser.signOn()
    await browser.signOut()
    expect(await browser.signOn()).toBe('admin@example.com')
    expect(browser.prompts).toEqual([null, 'login', 'select_account', null])
    expect(await wholeLog()).toContain('refused prompt=login')
  })
})

describe('the client secret', () => {
  const onlyBasicListed = { token_endpoint_auth_methods_supported: ['client_secret_basic'] }
  test.each([
    ['client_secret_post', '', {}],
    ['client_secret_basic', '', onlyBasicListed],
    ['client_secret_basic', 'client_secret_basic', {}],
    ['client_secret_post', 'client_secret_post', onlyBasicListed],
  ])('reaches a provider that takes only %s, with the setting "%s"', async (onlyAuthMethod, method, discovery) => {
    const settings = () => ({ OIDC_CLIENT_AUTH_METHOD: method })
    expect(await (await desk({ onlyAuthMethod, discovery, settings })).browser.signOn()).toBe('admin@example.com')
  })
})

const WRONG_BASIC = { OIDC_CLIENT_SECRET: 'wrong', OIDC_CLIENT_AUTH_METHOD: 'client_secret_basic' }

test.each([
  [{ onlyAuthMethod: 'client_secret_basic' }, /invalid_client.*sent by client_secret_post.*OIDC_CLIENT_AUTH_METHOD/],
  [{ settings: () => WRONG_BASIC }, /sent by client_secret_basic.*OIDC_CLIENT_SECRET/],
  [{ algorithm: 'HS256' }, /signed with HS256.*RS256/],
  [{ algorithm: 'HS256', discovery: { id_token_signing_alg_values_supported: ['RS256'] } }, /signed with HS256/],
  [{ discovery: { issuer: 'https://id.example/{tenantid}/v2.0' } }, /many tenants/],
  [{ discovery: { issuer: 'https://id.example/desk/' } }, /calls itself https:\/\/id.example\/desk\//],
])('with %j, the log names the cause', async (options, cause) => {
  const { browser, wholeLog } = await desk(options)
  expect(await browser.signOn()).toBe('failed')
  const log = await wholeLog()
  expect(log).toMatch(cause)
  expect(log).not.toContain(CLIENT_SECRET)
})

// Only read, so none of these addresses is connected to.
describe('the settings', () => {
  const ENTRA = 'https://login.microsoftonline.com'
  const read = (OIDC_ISSUER, more) =>
    readSsoSettings({ OIDC_ISSUER, OIDC_CLIENT_ID: 'id', OIDC_CLIENT_SECRET: 'secret', PUBLIC_URL, ...more })

  test.each([
    `${ENTRA}/common/v2.0`,
    `${ENTRA}/Organizations/v2.0/`,
    `${ENTRA}/consumers/v2.0`,
    `${ENTRA}/9188040d-6c67-4c5b-b112-36a304b66dad/v2.0`,
    `${ENTRA}/common`,
    `${ENTRA}/%63ommon/v2.0`,
    `${ENTRA}/{tenantid}/v2.0`,
    'https://login.microsoftonline.us/common/v2.0',
    'https://sts.windows.net/common/',
  ])('%s stands for many tenants, and is refused', (issuer) => {
    expect(() => read(issuer)).toThrow('many tenants')
  })

  test.each([`${ENTRA}/11111111-2222-3333-4444-555555555555/v2.0`, 'https://id.example/realms/common'])(
    '%s is one tenant, and can be trusted',
    (issuer) => {
      expect(read(issuer).trustsEmails).toBe(false)
      expect(read(issuer, { OIDC_TRUST_EMAILS_FROM: issuer }).trustsEmails).toBe(true)
    },
  )

  test.each([
    ['https://id.example', { OIDC_TRUST_EMAILS_FROM: 'https://old.example' }, 'must be the same as OIDC_ISSUER'],
    ['https://id.example', { OIDC_TRUST_EMAILS_FROM: 'true' }, 'must be the same as OIDC_ISSUER'],
    ['https://accounts.google.com', { OIDC_TRUST_EMAILS_FROM: 'https://accounts.google.com' }, 'anyone can'],
    ['https://id.example', { OIDC_CLIENT_AUTH_METHOD: 'basic' }, 'one of client_secret_basic, client_secret_post'],
    ['https://id.example', { OIDC_ACCOUNT_PROMPT: 'consent' }, 'one of select_account, login, off'],
  ])('%s with %j is refused', (issuer, more, cause) => {
    expect(() => read(issuer, more)).toThrow(cause)
  })
})
