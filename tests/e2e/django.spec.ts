import { spawn, spawnSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { button, dialog, fillExample, walkThroughLifeOfCode } from './support/actions'
import { expect, test as base } from './support/fixtures'
import { proxyTo, servePanel } from './support/panelServer'

const python = ['python3', '/usr/bin/python3'].find(
  (name) => spawnSync(name, ['-c', 'import rest_framework']).status === 0,
)

const test = base.extend({
  modes: [[], { option: true }],
  django: async ({ modes }, use, { outputDir }) => {
    mkdirSync(outputDir, { recursive: true })
    const child = spawn(python, ['tests/e2e/support/django_backend.py', join(outputDir, 'django.db'), ...modes])
    let log = ''
    child.stderr.on('data', (text) => (log += text))
    const port = await new Promise((resolve, reject) => {
      child.stdout.once('data', (text) => resolve(Number(text)))
      child.once('exit', () => reject(new Error(log)))
    })
    const panel = await servePanel(proxyTo(port))
    await use(panel)
    panel.close()
    child.kill()
  },
})

test.skip(!python && !process.env.CI, 'Django REST framework is not installed.')

const stored = async (page, django, path = '') =>
  (await page.request.get(`${django.url}/api/discount-codes/${path}`)).json()

test('Django REST’s defaults store what the panel says that they stored', async ({ page, django }) => {
  // Straight to the form, so that no list has been read before the write.
  await page.goto(`${django.url}/discount-codes/new`)
  await fillExample(page, 'KEPT50')
  await button(page, 'Create').click()
  await expect(page.getByText('1–25 of 31')).toBeVisible()
  expect(await stored(page, django, '31/')).toMatchObject({ discount_code: 'KEPT50', discount_value: '50.00' })

  await page.getByRole('checkbox', { name: 'Select KEPT50' }).check()
  await button(page, 'Deactivate').click()
  await button(dialog(page), 'Deactivate').click()
  await button(dialog(page), 'Done').click()
  expect(await stored(page, django, '31/')).toMatchObject({ status: 'Inactive' })

  await walkThroughLifeOfCode(page)
  expect(await stored(page, django)).toHaveLength(31)
})

test.describe('with pages and sessions', () => {
  test.use({ modes: [['paged', 'session'], { scope: 'test' }] })

  test('the panel gives Django’s reason, and after signing in lists and writes', async ({ page, django }) => {
    await page.goto(django.url)
    await expect(page.getByRole('alert')).toContainText('Authentication credentials were not provided.')

    await page.goto(`${django.url}/api/auth/login/?next=/`)
    await page.locator('[name=username]').fill('admin')
    await page.locator('[name=password]').fill('admin')
    await page.keyboard.press('Enter')
    await expect(page.getByText('1–25 of 30')).toBeVisible()
    await walkThroughLifeOfCode(page)
    expect(await stored(page, django)).toMatchObject({ count: 30 })
  })
})
