import { createKey, runCommand, spawnServer } from '../support/command'
import { freePort, startProvider } from '../support/identityProvider'
import { newStorage } from '../support/storage'
import { button, dialog, expectAccessible, field, fill, fillExample, link, row } from './support/actions'
import { ADMIN, expect, test as base } from './support/fixtures'

const test = base.extend({
  passwords: ['on', { option: true }],
  sso: async ({ passwords }, use) => {
    const [provider, storage, port] = await Promise.all([startProvider(), newStorage(), freePort()])
    const env = { ...provider.settingsFor(`http://127.0.0.1:${port}`), PASSWORD_SIGN_IN: passwords }
    const server = await spawnServer(storage, { port, env })
    await use({ provider, storage, server })
    await Promise.all([server.stop('SIGKILL'), provider.stop()])
    await storage.remove()
  },
})

async function signOn(page, name = 'Use single sign-on') {
  await link(page, name).click()
  await link(page, 'Agree').click()
}

async function signOnInNewTab(page) {
  const [tab] = await Promise.all([page.context().waitForEvent('page'), link(page, 'Use single sign-on').click()])
  await link(tab, 'Agree').click()
  await tab.getByRole('heading', { name: 'You are signed in' }).waitFor()
  await expect(dialog(page)).toHaveCount(0)
  return tab
}

const LANGUAGES = {
  'en-US': {
    start: 'Use single sign-on',
    unknown: 'No user here has that account’s email address.',
    unverified: 'has not verified your email address',
    state: 'was not started in this browser',
    replayed: 'has already been used',
    down: 'cannot be reached just now',
  },
  'bn-BD': {
    start: 'সিঙ্গেল সাইন-অন ব্যবহার করুন',
    unknown: 'এখানে কোনো ব্যবহারকারী নেই',
    unverified: 'ইমেইল ঠিকানা যাচাই করেনি',
    state: 'এই ব্রাউজারে শুরু হয়নি',
    replayed: 'আগেই ব্যবহার করা হয়েছে',
    down: 'এখন যোগাযোগ করা যাচ্ছে না',
  },
}

for (const [locale, words] of Object.entries(LANGUAGES))
  test.describe(locale, () => {
    test.use({ locale })

    test('each failure is explained and signs nobody in, and success returns to the screen', async ({ page, sso }) => {
      const { provider, storage, server } = sso
      await server.client(await createKey(storage)).post('/users', { ...ADMIN, role: 'admin' })
      async function expectRefusal(text) {
        await expect(page.getByRole('alert')).toContainText(text)
        expect((await (await page.request.get(`${server.url}/api/meta`)).json()).user).toBe(null)
      }
      const { account } = provider
      await page.goto(`${server.url}/orders?q=INV`)
      provider.account = { ...account, email: 'stranger@example.com' }
      await signOn(page, words.start)
      await expectRefusal(words.unknown)
      await expectAccessible(page)
      provider.account = { ...account, email_verified: false }
      await signOn(page, words.start)
      await expectRefusal(words.unverified)
      await provider.stop()
      await link(page, words.start).click()
      await expectRefusal(words.down)
      await provider.resume()

      provider.account = account
      let callback
      provider.service.once('beforeAuthorizeRedirect', ({ url }) => (callback = url.href))
      await signOn(page, words.start)
      await expect(page).toHaveURL(`${server.url}/orders?q=INV`)
      await page.getByRole('button', { name: new RegExp(ADMIN.name) }).waitFor()

      await page.context().clearCookies()
      await page.goto(callback)
      await expectRefusal(words.replayed)
      provider.service.once('beforeAuthorizeRedirect', ({ url }) => url.searchParams.set('state', 'another'))
      await signOn(page, words.start)
      await expectRefusal(words.state)
    })
  })

test('with passwords on, a lapsed sign-in offers both ways', async ({ page, sso: { server } }) => {
  await page.request.post(`${server.url}/api/setup`, { data: { ...ADMIN, token: server.setUpLink.split('=')[1] } })
  await page.goto(`${server.url}/keys`)
  await page.getByText('No API keys yet').waitFor()
  await page.context().clearCookies()
  await link(page, 'Users').click()
  await field(dialog(page), 'Password').waitFor()
  await expectAccessible(page)
  await signOnInNewTab(page)
  await expect(row(page, ADMIN.email)).toContainText('Linked')
})

test('changing a linked user’s address offers to unlink, on Users and in one’s profile', async ({ page, sso }) => {
  const { storage, server } = sso
  const api = server.client(await createKey(storage))
  const isLinked = async () => (await api.get('/users')).body[0].sso_linked
  const offer = field(page, 'Unlink the old single sign-on account')
  await api.post('/users', { ...ADMIN, role: 'admin' })
  await page.goto(`${server.url}/users`)
  await signOn(page)
  await button(page, `Edit ${ADMIN.email}`).click()
  await field(page, 'Email').fill('Admin@example.com')
  await expect(offer).toHaveCount(0)
  await field(page, 'Email').fill('new@example.com')
  await offer.check()
  await expectAccessible(page)
  await button(page, 'Save').click()
  await expect(row(page, 'new@example.com')).toContainText('Not used yet')

  sso.provider.account = { sub: 'two', email: 'new@example.com', email_verified: true }
  await page.context().clearCookies()
  await page.goto(`${server.url}/account`)
  await signOn(page)
  await field(page, 'Name').waitFor()
  expect(await isLinked()).toBe(true)
  await field(page, 'Email').fill('newer@example.com')
  await offer.check()
  await button(page, 'Save profile').click()
  await page.getByText('Your profile has been saved.').waitFor()
  expect(await isLinked()).toBe(false)
})

test.describe('with passwords off', () => {
  test.use({ passwords: 'off' })

  test('from the first admin, through a lapse that loses nothing, to the command line’s link', async ({
    page,
    sso,
  }) => {
    const { storage, server } = sso
    await page.goto(server.setUpLink)
    await fill(page, { Name: ADMIN.name, Email: ADMIN.email })
    await expect(page.getByLabel('Password')).toHaveCount(0)
    await button(page, 'Create admin').click()

    await button(page, 'New Discount Code').click()
    await fillExample(page, 'KEPT50')
    await page.context().clearCookies()
    await button(page, 'Create').click()
    await link(dialog(page), 'Use single sign-on').waitFor()
    await expectAccessible(page)
    const tab = await signOnInNewTab(page)
    await expectAccessible(tab)
    await tab.close()
    await button(page, 'Create').click()
    await expect(row(page, 'KEPT50')).toContainText('50% (max 1000 BDT)')

    await link(page, 'Users').click()
    await button(page, 'Add user').click()
    await fill(page, { Name: 'Editor', Email: 'editor@example.com' })
    await expect(page.getByLabel('Password')).toHaveCount(0)
    await button(page, 'Add').click()
    await expect(row(page, 'editor@example.com')).toContainText('Not used yet')
    await expectAccessible(page)
    await button(page, `Unlink ${ADMIN.email}`).click()
    await button(dialog(page), 'Unlink').click()
    await expect(row(page, ADMIN.email)).toContainText('Not used yet')

    await server.client(await createKey(storage, 'billing')).get('/orders')
    await createKey(storage, 'viewer')
    await link(page, 'API keys').click()
    await expect(row(page, 'billing').locator('time')).toHaveCount(2)
    await expect(row(page, 'viewer')).toContainText('No use recorded')

    await page.context().clearCookies()
    const { lastLine } = await runCommand(storage, ['users', 'sign-in-link', '--email', 'editor@example.com'])
    await page.goto(server.url + lastLine)
    await button(page, 'Sign in').click()
    await row(page, 'KEPT50').waitFor()
    await page.goto(`${server.url}/account`)
    await page.getByText('You sign in as editor@example.com.').waitFor()
    await expect(page.getByLabel(/password/i)).toHaveCount(0)
  })
})
