import { describe, expect, test } from 'vitest'
import { issueSetUpToken } from '../../server/access/signIns'
import { bearer, tally, times } from '../support/client'
import { terms } from '../support/codes'
import { ENGINES, startApi } from './support/api'

const password = 'a long password'
const person = (role, name = role) => ({ name, email: `${name}@example.com`, role, password })
const cookieOf = (reply) => ({ cookie: reply.headers.get('set-cookie').split(';')[0] })

const signIn = async (api, { email }) => api.client(cookieOf(await api.client().post('/sign-in', { email, password })))
const add = async (api, user) => (await api.admin.post('/users', user)).body
const isSignedIn = async (client) => (await client.get('/meta')).body.user !== null

describe.each(ENGINES)('access on %s', (engine) => {
  test('the set-up token creates one admin, once', async () => {
    const api = await startApi(engine)
    const token = await issueSetUpToken(api.ctx())
    expect((await api.client().post('/setup', { ...person('admin'), token: 'guess' })).body.code).toBe('invalid_token')
    expect(await isSignedIn(api.client({ cookie: `discount_desk=${token}` }))).toBe(false)

    const replies = await times(3, (index) =>
      api.client().post('/setup', { ...person('viewer', `first${index}`), token }),
    )
    expect(tally(replies)).toEqual({ 201: 1, 400: 2 })
    const { body } = await api.client(cookieOf(replies.find(({ status }) => status === 201))).get('/meta')
    expect(body).toMatchObject({ profile: 'full', time_zone: 'Asia/Dhaka', user: { role: 'admin' } })
    expect(await issueSetUpToken(api.ctx())).toBeUndefined()
  })

  test('the cookie is HttpOnly and SameSite, Secure behind TLS, and nothing secret is stored as it is', async () => {
    const api = await startApi(engine)
    await add(api, person('editor'))
    const credentials = { email: ' Editor@Example.com ', password }
    const plain = await api.client().post('/sign-in', credentials)
    const overTls = await api.client().post('/sign-in', credentials, { 'x-forwarded-proto': 'https' })
    expect(plain.headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax$/)
    expect(overTls.headers.get('set-cookie')).toContain('Secure')

    const { key } = (await api.admin.post('/keys', { name: 'Shop', role: 'billing' })).body
    const stored = JSON.stringify(
      await Promise.all(
        ['users', 'sign_ins', 'api_keys', 'audit'].map((table) =>
          api.db.reader.selectFrom(table).selectAll().execute(),
        ),
      ),
    )
    for (const secret of [password, key, cookieOf(plain).cookie.split('=')[1]]) expect(stored).not.toContain(secret)
  })

  test('a sign-in ends on signing out, after 14 days, and with its user', async () => {
    const api = await startApi(engine)
    const user = await add(api, person('viewer'))
    const [first, second] = await times(2, () => signIn(api, user))
    await first.post('/sign-out')
    expect([await isSignedIn(first), await isSignedIn(second)]).toEqual([false, true])
    api.now = new Date(api.now.getTime() + 14 * 86_400_000)
    expect(await isSignedIn(second)).toBe(false)
    const third = await signIn(api, user)
    await api.admin.delete(`/users/${user.id}`)
    expect(await isSignedIn(third)).toBe(false)
  })

  test('changing a password needs the current one, and ends the other sign-ins', async () => {
    const api = await startApi(engine)
    const user = await add(api, person('viewer'))
    const [here, elsewhere] = await times(2, () => signIn(api, user))
    const change = (current_password) =>
      here.put('/account/password', { current_password, new_password: 'another long one' })
    expect((await change('wrong')).body.errors).toHaveProperty('current_password')
    expect((await change(password)).status).toBe(204)
    expect([await isSignedIn(here), await isSignedIn(elsewhere)]).toEqual([true, false])
    expect((await api.client().post('/sign-in', { email: user.email, password })).status).toBe(401)
    expect((await here.put('/account', { name: 'New', email: user.email, role: 'admin' })).body).toMatchObject({
      name: 'New',
      role: 'viewer',
    })
  })

  test('guesses are limited even when sent at once, for that address and for a while', async () => {
    const api = await startApi(engine)
    const { email } = await add(api, person('viewer'))
    const attempt = (typed, address = 'one') =>
      api.client().post('/sign-in', { email, password: typed }, { 'x-forwarded-for': address })
    expect(tally(await times(12, () => attempt('wrong')))).toEqual({ 401: 10, 429: 2 })
    expect([(await attempt(password)).status, (await attempt(password, 'two')).status]).toEqual([429, 200])
    api.now = new Date(api.now.getTime() + 15 * 60_000)
    expect((await attempt(password)).status).toBe(200)
  })

  test('a limited sign-in is told how long to wait, to the second', async () => {
    const api = await startApi(engine)
    const { email } = await add(api, person('viewer'))
    const attempt = (typed) => api.client().post('/sign-in', { email, password: typed })
    async function refusal() {
      const { status, headers, body } = await attempt(password)
      return [status, headers.get('retry-after'), body.message]
    }
    // Stored directly, since checking each wrong password takes its time.
    const fail = () =>
      api.db.write((tx) =>
        tx.insertInto('password_attempts').values({ email, address: 'unknown', at: api.now.toISOString() }).execute(),
      )
    await fail()
    api.wait(200)
    await times(9, fail)
    expect(await refusal()).toEqual([429, '700', 'Too many wrong passwords. Try again in 12 minutes.'])
    api.wait(699.5)
    expect(await refusal()).toEqual([429, '1', 'Too many wrong passwords. Try again in 1 minute.'])
    api.wait(0.5)
    expect((await attempt('wrong')).status).toBe(401)
    expect(await refusal()).toEqual([429, '200', 'Too many wrong passwords. Try again in 4 minutes.'])
    api.wait(200)
    expect((await attempt(password)).status).toBe(200)
  })

  test('the last admin cannot be removed or demoted, even by two requests at once', async () => {
    const api = await startApi(engine)
    const admins = [await add(api, person('admin', 'one')), await add(api, person('admin', 'two'))]
    expect((await api.admin.post('/users', person('viewer', 'ONE'))).body.errors).toHaveProperty('email')
    expect(tally(await times(2, (index) => api.admin.delete(`/users/${admins[index].id}`)))).toEqual({ 204: 1, 400: 1 })
    const [last] = (await api.admin.get('/users')).body
    expect((await api.admin.put(`/users/${last.id}`, { ...last, role: 'editor' })).body.code).toBe('last_admin')
  })

  test('a tab that expects one user can neither write nor read as another', async () => {
    const api = await startApi(engine)
    const [first, second] = [await add(api, person('admin')), await add(api, person('editor'))]
    const browser = await signIn(api, second)
    const expecting = ({ id }) => ({ 'x-expected-user': String(id) })
    for (const reply of [
      await browser.post('/discount-codes', terms(), expecting(first)),
      await browser.put('/account', { name: 'Admin', email: second.email }, expecting(first)),
      await browser.post('/sign-out', undefined, expecting(first)),
      await browser.get('/users', undefined, expecting(first)),
    ])
      expect(reply).toMatchObject({ status: 401, body: { code: 'user_changed' } })
    expect((await browser.get('/meta', undefined, expecting(first))).body.user.name).toBe('editor')
    expect((await browser.post('/discount-codes', terms(), expecting(second))).status).toBe(201)
  })

  test('a revoked key stops working', async () => {
    const api = await startApi(engine)
    const { id, key } = (await api.admin.post('/keys', { name: 'Shop', role: 'viewer' })).body
    const status = async () => (await api.client(bearer(key)).get('/discount-codes')).status
    expect(await status()).toBe(200)
    await api.admin.delete(`/keys/${id}`)
    expect(await status()).toBe(401)
  })
})
