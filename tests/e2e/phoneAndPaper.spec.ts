import { lasting, terms } from '../support/codes'
import { startReceiver } from '../support/receiver'
import { expectAccessible, link, row } from './support/actions'
import { switchLanguage } from './support/bengali'
import { expect, test } from './support/fixtures'

/** A4, less the page's margins of 12 mm. */
const PAPER_WIDTH = 703

const long = (start) => start.padEnd(64, 'W')
const COMPANY = long('COMPANY-')
const NAME = 'Zenith Traders and General Merchants of Chattogram, Sylhet and Cox’s Bazar Limited'

/** Puts long ids and large amounts on top of the demo data, and gives the address of every list and detail page. */
async function fillEveryPage({ api }, receiver) {
  const post = async (path, body) => {
    const reply = await api.post(path, body)
    expect(reply.status, JSON.stringify(reply.body)).toBeLessThan(300)
    return reply.body
  }
  const webhook = await post('/webhooks', {
    url: `${receiver.url}/${long('path')}`,
    description: NAME,
    events: ['order.applied'],
  })
  const offer = { discount_amount_cap: null, expiration_date: null, combinable: true, ...lasting(6, 'invoices') }
  const code = await post(
    '/discount-codes',
    terms({ ...offer, discount_code: long('A'), name: NAME, companies: [COMPANY], budget_amount: 900_000_000 }),
  )
  await post('/discount-codes', terms({ ...offer, discount_code: 'SECOND', discount_value: 7.5 }))
  const lines = [
    { id: long('seats'), plan: long('plan'), amount: 87_654_321.09 },
    { id: 'sms', amount: 1499.5 },
  ]
  const invoice = { company_id: COMPANY, company_name: NAME, lines }
  const order = await post('/orders', { ...invoice, order_id: long('INV-'), codes: [code.discount_code, 'SECOND'] })
  await post(`/orders/${order.id}/refunds`, { refund_id: long('RF-'), amount: 1_234_567.89 })
  await post('/orders', { ...invoice, order_id: 'RENEWAL' })
  await post('/quotes', { company_id: COMPANY, discount_code: long('TYPO'), amount: 1000 })
  await post('/quotes', { company_id: long('OTHER'), discount_code: code.discount_code, amount: 1000 })
  await post('/users', {
    name: NAME,
    email: `${long('a').toLowerCase()}@example.com`,
    role: 'viewer',
    password: 'a long password',
  })
  await post('/keys', { name: NAME, role: 'billing' })

  return [
    ...['/discount-codes', '/batches', '/companies', '/orders', '/activity', '/users', '/keys', '/webhooks'],
    ...['month', 'code', 'company'].map((by) => `/reports?by=${by}`),
    `/discount-codes/${code.id}`,
    `/orders/${order.id}`,
    `/companies/${COMPANY}`,
    `/webhooks/${webhook.id}`,
  ]
}

/** Each text and chart that runs off the page, or off a box that hides or scrolls what does not fit. */
const cutOff = (page) =>
  page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
    const isPaper = matchMedia('print').matches
    const main = document.querySelector('main')

    function isCut(rect, element) {
      let isOutside = rect.left < -1 || rect.right > document.documentElement.clientWidth + 1
      for (let box = element; box !== main; box = box.parentElement) {
        const { clipPath, overflowX, textOverflow, webkitLineClamp } = getComputedStyle(box)
        const isShortened = textOverflow === 'ellipsis' || webkitLineClamp !== 'none'
        if (clipPath !== 'none' || (isShortened && !isPaper)) return false
        const { left, right, bottom } = box.getBoundingClientRect()
        if (overflowX === 'visible' && !box.matches('.card, td, th')) continue
        isOutside ||= rect.left < left - 1 || rect.right > right + 1 || (isPaper && rect.bottom > bottom + 2)
      }
      return isOutside
    }

    const texts = [...main.querySelectorAll('*')].flatMap((element) =>
      [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE && node.data.trim()),
    )
    const range = document.createRange()
    return [...texts, ...main.querySelectorAll('canvas')]
      .filter((node) => {
        range.selectNode(node)
        const rect = range.getBoundingClientRect()
        return rect.width > 0 && isCut(rect, node.parentElement)
      })
      .map((node) => node.data ?? 'a chart')
  })

/** Every table cell, apart from those of buttons, tick boxes and an unused Try it. */
const PRINTED_CELLS = 'main :is(th, td):not(.row-actions, .screen-only, .screen-only *)'

const countShown = (locator) => locator.evaluateAll((all) => all.filter((one) => one.checkVisibility()).length)

const setFolds = (page, isOpen) =>
  page.locator('details').evaluateAll((folds, open) => folds.forEach((fold) => (fold.open = open)), isOpen)

test('every list, report and detail page is whole on a phone and on paper', async ({ page, desk }) => {
  const receiver = await startReceiver()
  for (const path of await fillEveryPage(desk, receiver))
    await test.step(path, async () => {
      await page.goto(desk.url + path, { waitUntil: 'networkidle' })
      await expect(page.locator('main :is(tbody tr, li)').first()).toBeAttached()
      await expect(page.locator('.skeleton, [role=alert]')).toHaveCount(0)
      const cells = await page.locator(PRINTED_CELLS).count()

      for (const language of ['bn', 'en']) {
        await switchLanguage(page, language)
        await page.setViewportSize({ width: PAPER_WIDTH, height: 900 })
        await page.emulateMedia({ media: 'print' })
        expect.soft(await cutOff(page), `${path} on paper, ${language}`).toEqual([])
        expect.soft(await countShown(page.locator(PRINTED_CELLS)), `${path}: cells printed`).toBe(cells)
        expect.soft(await countShown(page.locator('a[href="#main"], header, .el-button')), path).toBe(0)
        // A heading that is a button would be missing from the second page on.
        expect.soft(await countShown(page.locator('thead button')), `${path}: buttons in headings`).toBe(0)

        await page.emulateMedia({ media: 'screen' })
        await page.setViewportSize({ width: 375, height: 900 })
        await setFolds(page, true)
        expect.soft(await cutOff(page), `${path} on a phone, ${language}`).toEqual([])
        await setFolds(page, false)
      }
    })
  receiver.close()
})

test('on a laptop, long ids do not push an order’s total and status out of sight', async ({ page, desk }) => {
  const codes = [long('A')]
  await desk.api.post('/discount-codes', terms({ discount_code: codes[0], discount_amount_cap: null }))
  const order = { order_id: long('INV-'), company_id: COMPANY, company_name: NAME, amount: 12_345_678.9, codes }
  await desk.api.post('/orders', order)
  await page.setViewportSize({ width: 1440, height: 900 })
  for (const path of ['/orders', `/companies/${COMPANY}`]) {
    await page.goto(desk.url + path)
    await expect(row(page, order.order_id)).toContainText('12,345,678.90 BDT')
    expect(await cutOff(page), path).toEqual([])
  }
})

test('on a phone an order’s figures are beside their headings, and money lines up', async ({ page, desk }) => {
  await desk.api.post('/discount-codes', terms({ discount_code: 'HALF' }))
  await desk.api.post('/orders', { order_id: 'INV-1025', company_id: 'A', amount: 1499.5, codes: ['HALF'] })
  await page.setViewportSize({ width: 375, height: 667 })
  await page.goto(`${desk.url}/orders?q=INV–১০২৫`)
  const figures = row(page, 'INV-1025').getByRole('cell', { name: /BDT$/ })
  await expect(figures).toHaveText(['1,499.50 BDT', '749.75 BDT', '749.75 BDT'])
  const labels = await figures.evaluateAll((cells) => cells.map((cell) => getComputedStyle(cell, '::before').content))
  expect(labels).toEqual(['"Amount" / ""', '"Discount" / ""', '"Total" / ""'])
  await expectAccessible(page)

  await link(page, 'INV-1025').click()
  await link(page, 'All orders').click()
  await expect(page.getByRole('searchbox')).toHaveValue('INV–১০২৫')
})
