import { spawnServer } from '../support/command'
import { newStorage } from '../support/storage'
import {
  button,
  dialog,
  expectAccessible,
  field,
  fill,
  fillExample,
  link,
  row,
  walkThroughLifeOfCode,
} from './support/actions'
import { ADMIN, expect, test } from './support/fixtures'

test('from the first admin to a redeemed code that outlasts a restart', async ({ page }) => {
  const storage = await newStorage()
  let server = await spawnServer(storage)
  try {
    await page.goto(server.setUpLink)
    await fill(page, { Name: ADMIN.name, Email: ADMIN.email, Password: ADMIN.password })
    await expectAccessible(page)
    await button(page, 'Create admin').click()
    await page.getByRole('button', { name: /Account menu/ }).click()
    await expectAccessible(page)
    await button(page, 'Sign out').click()

    await page.getByRole('heading', { name: 'Sign in' }).waitFor()
    await fill(page, { Email: ADMIN.email, Password: 'not the password' })
    await button(page, 'Sign in').click()
    await expect(page.getByRole('alert')).toContainText('The email address or the password is wrong.')
    await expectAccessible(page)
    await fill(page, { Password: ADMIN.password })
    await button(page, 'Sign in').click()

    await button(page, 'New Discount Code').click()
    await fillExample(page, 'FIRST')
    await button(page, 'Create').click()
    await expect(row(page, 'FIRST')).toContainText('0 / 100 uses')

    await link(page, 'API keys').click()
    await button(page, 'New API key').click()
    await field(page, 'Name').fill('Billing')
    await expectAccessible(page)
    await button(page, 'Create').click()
    const key = await dialog(page).getByText(/^ddk_/).textContent()
    await expectAccessible(page)
    const redemption = await server
      .client(key)
      .post('/redemptions', { discount_code: 'first', company_id: 'A', amount: 1500, order_id: '1' })
    expect(redemption).toMatchObject({ status: 201, body: { total: 750 } })

    await server.stop()
    server = await spawnServer(storage, { port: server.port })
    await page.goto(server.url)
    await expect(row(page, 'FIRST')).toContainText('1 / 100 uses')
    await link(page, 'Edit FIRST').click()
    await expect(field(page, 'Discount Value')).toBeDisabled()
    expect((await server.client(key).get('/redemptions')).body).toEqual([redemption.body])
  } finally {
    await server.stop('SIGKILL')
    await storage.remove()
  }
})

test('a code lives its whole life on the real server, and the activity shows it', async ({ page, desk }) => {
  await page.goto(desk.url)
  await walkThroughLifeOfCode(page)
  await link(page, 'Activity').click()
  await expect(page.getByRole('listitem').filter({ hasText: 'WALK50' })).toHaveText([
    /deleted/,
    /deactivated/,
    /created/,
  ])
  await expectAccessible(page)
})

test('the users and account pages, and the full form, pass axe', async ({ page, desk }) => {
  await page.goto(`${desk.url}/users`)
  await row(page, ADMIN.email).waitFor()
  await expectAccessible(page)
  await button(page, 'Add user').click()
  await button(page, 'Add').click()
  await expect(field(page, 'Name')).toBeFocused()
  await expectAccessible(page)

  await page.goto(`${desk.url}/account`)
  await field(page, 'New password').waitFor()
  await expectAccessible(page)

  await page.goto(`${desk.url}/discount-codes/46/edit`)
  await field(page, 'Value 1').fill('mine')
  await expectAccessible(page)
  const { body: code } = await desk.api.get('/discount-codes/46')
  await desk.api.put('/discount-codes/46', { ...code, name: 'Theirs', metadata: { channel: 'theirs' } })
  await button(page, 'Save').click()
  await button(page, 'Merge').waitFor()
  await expectAccessible(page)
})
