import { readFile } from 'node:fs/promises'
import { fixed, lasting, terms } from '../support/codes'
import { button, expectAccessible, field, link, row } from './support/actions'
import { bengaliCheck } from './support/bengali'
import { expect, test } from './support/fixtures'

test('the report, its links and its CSV have the sums that were billed', async ({ page, desk }) => {
  const company = '=মেঘনা/1 & co'
  await desk.api.post('/discount-codes', terms({ discount_code: 'OLD', ...fixed(100.25), ...lasting(3, 'invoices') }))
  for (const [date, codes] of [
    ['2020-01-10', ['OLD']],
    ['2020-02-10', []],
  ])
    await desk.api.post('/orders', { order_id: date, company_id: company, date, amount: 1000, codes })
  const check = bengaliCheck(page)

  await page.goto(`${desk.url}/reports`)
  await expect(page.getByRole('img', { name: /chart of the net cost/ })).toBeVisible()
  await expect(page.getByRole('img', { name: /^Still promised, by month/ })).toBeVisible()
  const promised = page.getByRole('region', { name: 'Still promised, by month' })
  await expect(promised).toBeHidden()
  await page.getByText('Show as a table').click()
  await expect(promised).toBeVisible()
  await check('by month')

  await field(page, 'From').fill('1 Jan 2020')
  await field(page, 'From').press('Enter')
  await field(page, 'To').fill('2019-12-31')
  await expect(field(page, 'To')).toHaveAccessibleDescription('This is before the first day.')
  await field(page, 'To').fill('2020-12-31')
  await expect(link(page, 'Net cost 200.50 BDT')).toBeVisible()
  await expect(link(row(page, 'Feb 2020'), '1,000.00 BDT')).toHaveAttribute(
    'href',
    '/orders?in_report=given&from=2020-02-01&to=2020-02-29',
  )

  await field(page, 'Group by').selectOption('Company')
  await expect(page).toHaveURL(/by=company/)
  await page.reload()
  const address = await link(row(page, company), '2,000.00 BDT').getAttribute('href')
  expect(Object.fromEntries(new URL(address, desk.url).searchParams)).toEqual({
    company_id: company,
    in_report: 'given',
    from: '2020-01-01',
    to: '2020-12-31',
  })
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download CSV').click()])
  expect(await readFile(await download.path(), 'utf8')).toBe(
    '\ufeffcompany,orders,amount,discount_amount,voided_amount,net_amount,refunded_amount,company_name\r\n' +
      "'=মেঘনা/1 & co,2,2000,200.5,0,200.5,0,\r\n",
  )

  await link(row(page, company), '2,000.00 BDT').click()
  await expect(page.getByText('1–2 of 2')).toBeVisible()
  await page.goBack()
  await field(page, 'Period').selectOption('All time')
  await expect(page.getByText('1–25 of')).toBeVisible()
  await expectAccessible(page)
})
