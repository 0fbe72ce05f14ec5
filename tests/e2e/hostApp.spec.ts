import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { list } from 'postcss'
import {
  button,
  dialog,
  expectAccessible,
  field,
  fillExample,
  link,
  row,
  walkThroughLifeOfCode,
} from './support/actions'
import { expect, test } from './support/fixtures'
import { installHostApp } from './support/hostApp'

const OLDEST = { vue: '3.5.13', 'vue-router': '4.2.5', pinia: '2.1.7', axios: '1.6.8', 'element-plus': '2.9.11' }

const COMMON_RULES = `
  h2, h3 { font-size: inherit; font-weight: inherit }
  table { margin-bottom: 16px }
  .row { margin: 0 -15px }
  .badge { position: absolute; top: 0; right: 0 }
  .card { margin: 8px; padding: 30px }
  .label { text-transform: uppercase }`

const toggle = (page, label) => page.locator('header').getByText(label, { exact: true }).click()
const setTheme = (page) => (theme) =>
  page.evaluate((isDark) => document.documentElement.classList.toggle('dark', isDark), theme === 'dark')

/** Sends the host's API requests to a fresh five-route backend, and gives the list of them. */
async function useBackend(page, core) {
  const requests = []
  await page.route('**/api/**', async (route) => {
    requests.push(route.request())
    await route.fulfill({ response: await route.fetch({ url: core.url + new URL(route.request().url()).pathname }) })
  })
  return requests
}

async function importTwoCodes(page) {
  await button(page, 'Import').click()
  const heading = 'name,discount_code,discount_type,discount_amount_type,discount_value,discount_number_cap'
  const buffer = Buffer.from(`${heading}\nOne,HOST1,onboarding,fixed,100,5\nTwo,HOST2,onboarding,fixed,200,5\n`)
  await page.locator('input[type=file]').setInputFiles({ name: 'codes.csv', mimeType: 'text/csv', buffer })
  await button(page, 'Import 2 codes').click()
  await button(page, 'See the codes').click()
  await expect(row(page, 'HOST2')).toContainText('200 BDT')
}

for (const [name, versions] of Object.entries({ current: {}, oldest: OLDEST }))
  test.describe(`in a host on the ${name} versions`, () => {
    let host, built, dev
    test.beforeAll(async () => {
      host = await installHostApp(versions)
      built = await host.serve('preview')
      dev = await host.serve('dev')
    })
    test.afterAll(() => host?.remove())
    // A list may still be refreshing when its test ends.
    test.afterEach(({ page }) => page.unrouteAll({ behavior: 'ignoreErrors' }))

    for (const command of ['dev', 'preview'])
      test(`codes are created, edited, deleted and imported under vite ${command}`, async ({ page }) => {
        await page.goto(`${command === 'dev' ? dev : built}/#/billing/promos`)
        await walkThroughLifeOfCode(page)
        await importTwoCodes(page)
        await expect(page).toHaveURL(/#\/billing\/promos$/)
        await expect(page).toHaveTitle('Example Admin')
      })

    test('a kept-alive list is fresh on return, and silent while it is hidden', async ({ page, core }) => {
      const requests = await useBackend(page, core)
      await page.goto(`${built}/#/billing/promos`)
      await button(page, 'Delete INTRO50').click()
      await expect(dialog(page)).toBeVisible()
      await page.evaluate(() => (location.hash = '#/'))
      await expect(page.getByRole('heading', { name: 'This month' })).toBeVisible()
      await expect(dialog(page)).toHaveCount(0)

      const isSlashOurs = await page.evaluate(() => {
        window.dispatchEvent(new Event('focus'))
        return !document.body.dispatchEvent(new KeyboardEvent('keydown', { key: '/', bubbles: true, cancelable: true }))
      })
      expect(isSlashOurs).toBe(false)
      core.codes[0].name = 'Renamed meanwhile'
      await link(page, 'Promotions').click()
      await expect(row(page, 'INTRO50')).toContainText('Renamed meanwhile')
      expect(requests.map((request) => request.headers().authorization)).toEqual(Array(2).fill('Bearer first-token'))
    })

    test('a form opens by its address, asks before it is left, and is empty the next time', async ({ page, core }) => {
      await useBackend(page, core)
      await page.goto(`${built}/#/billing/promos/123/edit`)
      await expect(field(page, 'Discount Code')).toHaveValue('INTRO50')
      await expect(page.locator('header')).toContainText('Edit Discount Code')
      await button(page, 'Cancel').click()
      for (let visit = 0; visit < 2; visit++) {
        await button(page, 'New Discount Code').click()
        await expect(field(page, 'Name')).toHaveValue('')
        await field(page, 'Name').fill('Half done')
        await link(page, 'Home').click()
        await button(dialog(page), 'Discard changes').click()
        await link(page, 'Promotions').click()
      }
    })

    test('typing outlasts the host’s own sign-in page', async ({ page, core }) => {
      const requests = await useBackend(page, core)
      await page.goto(`${built}/#/billing/promos/new`)
      await fillExample(page, 'KEPT')
      await field(page, 'Companies').fill('padma')
      await page.getByRole('option', { name: /Padma Traders/ }).click()
      await page.route('**/api/**', (route) => route.fulfill({ status: 401, json: {} }), { times: 1 })
      await button(page, 'Create').click()
      await button(page, 'Log in').click()
      await button(page, 'Create').click()
      await expect(row(page, 'KEPT')).toBeVisible()
      expect(core.writes).toMatchObject([{ body: { discount_code: 'KEPT', companies: ['COMP1005'] } }])
      expect(requests.at(-1).headers().authorization).toBe('Bearer fresh-token')
    })

    if (name !== 'current') return

    test('the host’s own page is the same with and without our stylesheet', async ({ page }) => {
      const stylesOfPage = () =>
        page.evaluate(() =>
          [...document.querySelectorAll('html, body, #app *')].map((element) => {
            const style = getComputedStyle(element)
            return [...style].map((property) => `${property}: ${style.getPropertyValue(property)}`).join()
          }),
        )
      await page.goto(`${dev}/#/billing/promos/new`)
      await link(page, 'Home').click()
      await expect(page.locator('.view:not(.slide-enter-active)')).toContainText('This month')
      const withOurs = await stylesOfPage()
      await page.locator('style[data-vite-dev-id$="vue.css"]').evaluate((sheet) => sheet.remove())
      expect(await stylesOfPage()).toEqual(withOurs)
    })

    test('the host’s reset and its rules for common names do not restyle our pages', async ({ page, core }) => {
      const boxesOfPage = () =>
        page.locator('.discount-desk *').evaluateAll((elements) =>
          elements.map((element) => {
            const { x, y, width, height } = element.getBoundingClientRect()
            const { fontWeight, color } = getComputedStyle(element)
            return [element.tagName, x, y, width, height, fontWeight, color].join()
          }),
        )
      await useBackend(page, core)
      for (const [path, ready] of [
        ['', 'INTRO50'],
        ['/new', 'Create'],
        ['/123', 'Share'],
      ]) {
        await page.goto(`${built}/#/billing/promos${path}`)
        await expect(page.locator('.view:not(.slide-enter-active)').getByText(ready, { exact: true })).toBeVisible()
        const before = await boxesOfPage()
        const sheet = await page.addStyleTag({ content: COMMON_RULES })
        expect(await boxesOfPage()).toEqual(before)
        await sheet.evaluate((element) => element.remove())
      }
    })

    test('the browser’s own controls turn dark with the host', async ({ page, core }) => {
      await useBackend(page, core)
      await page.goto(`${built}/#/billing/promos`)
      await setTheme(page)('dark')
      await expect(field(page, 'Select INTRO50')).toHaveCSS('color-scheme', 'dark')
    })

    test('every rule of the stylesheet is confined to our elements', async ({ page }) => {
      await page.addStyleTag({ path: join(host.folder, 'node_modules/discount-desk/dist-vue/vue.css') })
      const names = await page.evaluate(() => {
        const namesIn = (rule) => rule.selectorText ?? rule.name ?? [...rule.cssRules].flatMap(namesIn)
        return [...document.styleSheets[0].cssRules].flatMap(namesIn)
      })
      expect(names.length).toBeGreaterThan(500)
      expect(names.flatMap(list.comma).filter((selector) => !selector.includes('discount-desk'))).toEqual([])
    })

    test('it takes the host’s look, dialogs included, and is accessible in both themes', async ({ page, core }) => {
      await useBackend(page, core)
      await page.goto(`${built}/#/billing/promos`)
      await field(page, 'Select INTRO50').check()
      await expectAccessible(page, setTheme(page))
      await button(page, 'Delete EARLYQ3').click()
      await expect(button(dialog(page), 'Cancel')).toHaveCSS('border-radius', '12px')
      await expect(button(dialog(page), 'Cancel')).toHaveCSS('font-family', /^Georgia/)
      await expectAccessible(page, setTheme(page))
      await button(dialog(page), 'Cancel').click()
      await expect(button(page, 'New Discount Code')).toHaveCSS('background-color', 'rgb(15, 118, 110)')
      for (const [path, ready] of [
        ['123', 'Share'],
        ['import', 'Choose a file'],
        ['new', 'Create'],
      ]) {
        await page.goto(`${built}/#/billing/promos/${path}`)
        await expect(page.locator('.view:not(.slide-enter-active)').getByText(ready, { exact: true })).toBeVisible()
        if (path === 'new') await button(page, 'Create').click()
        await expectAccessible(page, setTheme(page))
      }
    })

    test('it follows the host’s language and permissions', async ({ page, core }) => {
      await useBackend(page, core)
      await page.goto(`${built}/#/billing/promos`)
      await expect(link(page, 'Edit INTRO50')).toBeVisible()
      await toggle(page, 'Read only')
      await expect(link(page, 'Edit INTRO50')).toHaveCount(0)
      await toggle(page, 'বাংলা')
      await expect(page.locator('[lang=bn] h1')).toHaveText('ডিসকাউন্ট কোড')
      await expect(page.locator('html')).toHaveAttribute('lang', 'en')
    })

    test('only the routes load with the host, and nothing of the server ever does', async ({ page }) => {
      const scripts = []
      page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()))
      await page.goto(built, { waitUntil: 'networkidle' })
      expect((await Promise.all(scripts)).join()).not.toMatch(/discount_number_cap|AxiosError/)

      const assets = join(host.folder, 'dist/assets')
      const bundle = readdirSync(assets).map((file) => readFileSync(join(assets, file), 'utf8'))
      expect(bundle.join()).toMatch(/discount_number_cap/)
      expect(bundle.join().match(/kysely|["'`]\/(webhooks|audit|batches|companies\/discounts)|\[MSW\]/g)).toBeNull()
    })
  })
