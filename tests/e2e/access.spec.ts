import { button, dialog, expectAccessible, field, fill, fillExample, row } from './support/actions'
import { ADMIN, expect, test } from './support/fixtures'

const SECOND = { name: 'Second', email: 'second@example.com', password: 'a long password', role: 'admin' }

/** Through the browser's cookie, which all its tabs share. */
const signIn = (page, desk, data) => page.request.post(`${desk.url}/api/sign-in`, { data })

async function makeKeysAsSecond(page, desk, keys) {
  await signIn(page, desk, SECOND)
  for (const [name, role] of Object.entries(keys)) {
    const { key } = await (await page.request.post(`${desk.url}/api/keys`, { data: { name, role } })).json()
    if (role === 'billing') await desk.api.get('/orders', undefined, { authorization: `Bearer ${key}` })
  }
  await signIn(page, desk, ADMIN)
}

const keyNames = async (desk) => (await desk.api.get('/keys')).body.map(({ name }) => name)
const keyBox = (page, name) => dialog(page).getByRole('checkbox', { name: new RegExp(`^${name}`) })

test.beforeEach(({ desk }) => desk.api.post('/users', SECOND))

test('a lesser role and a removal each offer the user’s keys, also one made meanwhile', async ({ page, desk }) => {
  await makeKeysAsSecond(page, desk, { Script: 'admin', Shop: 'billing', Reports: 'viewer' })
  await page.goto(`${desk.url}/users`)
  await button(page, `Edit ${SECOND.email}`).click()
  await dialog(page)
    .getByRole('radio', { name: /^Editor/ })
    .check()
  await expect(keyBox(page, 'Script')).toBeChecked()
  await expect(keyBox(page, 'Shop')).not.toBeChecked()
  await expect(keyBox(page, 'Reports')).toHaveCount(0)
  await expectAccessible(page)
  await button(page, 'Save').click()
  await expect(row(page, SECOND.email)).toContainText('Editor')
  expect(await keyNames(desk)).toEqual(['admin', 'Shop', 'Reports'])

  await button(page, `Remove ${SECOND.email}`).click()
  await keyBox(page, 'Shop').check()
  await expect(dialog(page).locator('time')).toHaveCount(1)
  await keyBox(page, 'Reports').uncheck()
  await expectAccessible(page)
  await desk.api.put('/users/2', { ...SECOND, password: null })
  await makeKeysAsSecond(page, desk, { Late: 'admin' })
  await button(dialog(page), 'Remove').click()
  await expect(dialog(page)).toContainText('Nothing was changed yet.')
  await expect(keyBox(page, 'Late')).toBeChecked()
  await button(dialog(page), 'Remove').click()
  await expect(row(page, SECOND.email)).toHaveCount(0)
  expect(await keyNames(desk)).toEqual(['admin', 'Reports'])
})

test('a tab saves nothing as a user who signed in elsewhere, and keeps its typing', async ({ page, desk }) => {
  const stored = async () => (await desk.api.get('/discount-codes?q=MINE50')).body.map((code) => code.created_by)
  await page.goto(`${desk.url}/discount-codes/new`)
  await fillExample(page, 'MINE50')
  await signIn(page, desk, SECOND)
  await button(page, 'Create').click()
  await expect(dialog(page)).toContainText('second@example.com has signed in to this browser')
  await expectAccessible(page)
  expect(await stored()).toEqual([])

  await fill(dialog(page), { Password: ADMIN.password })
  await button(dialog(page), 'Sign in').click()
  await expect(dialog(page)).toHaveCount(0)
  await button(page, 'Create').click()
  await row(page, 'MINE50').waitFor()
  expect(await stored()).toEqual(['admin@example.com'])
})

test('a tab notices another user on being returned to, and can go on as them', async ({ page, desk }) => {
  await page.goto(`${desk.url}/discount-codes/new`)
  await fillExample(page, 'MINE50')
  await signIn(page, desk, SECOND)
  await page.evaluate(() => window.dispatchEvent(new Event('focus')))
  await button(dialog(page), 'Continue as second@example.com').click()
  await expect(page.getByRole('button', { name: /Second/ })).toBeVisible()
  await expect(field(page, 'Discount Code')).toHaveValue('')
  await fillExample(page, 'THEIRS50')
  await button(page, 'Create').click()
  await row(page, 'THEIRS50').waitFor()
})
