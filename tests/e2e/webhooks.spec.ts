import { Webhook } from 'standardwebhooks'
import { querying } from '../support/oldDatabases'
import { startReceiver, withStatus } from '../support/receiver'
import { button, dialog, expectAccessible, field, fill, link, row } from './support/actions'
import { bengaliCheck } from './support/bengali'
import { expect, test } from './support/fixtures'

test('an admin adds an endpoint, tests it, sends again, rotates, pauses, edits and removes it', async ({
  page,
  desk,
}) => {
  const receiver = await startReceiver(withStatus(500))
  const check = bengaliCheck(page)
  const choose = async (action) => {
    await button(page, 'More actions').click()
    await button(page, action).click()
  }
  async function takeSecret() {
    const secret = await dialog(page)
      .getByText(/^whsec_/)
      .textContent()
    await button(page, 'Done').click()
    return secret
  }
  const lastWith = (secret) =>
    new Webhook(secret).verify(receiver.requests.at(-1).body, receiver.requests.at(-1).headers)

  await page.goto(desk.url)
  await link(page, 'Webhooks').click()
  await expect(page.getByText('No endpoints yet')).toBeVisible()
  await button(page, 'New endpoint').click()
  await fill(page, { URL: '127.0.0.1/in', Description: '<b>Billing</b>' })
  await button(page, 'Create').click()
  await expect(field(page, 'URL')).toHaveAccessibleDescription(/^Enter a full address/)
  await expect(page.getByRole('group', { name: 'Events' })).toHaveAccessibleDescription('Choose at least one event.')
  await check('new endpoint')
  await field(page, 'URL').fill(`${receiver.url}/in?token=hush`)
  await page.getByLabel('order.applied').check()
  await button(page, 'Create').click()
  const secret = await takeSecret()
  await expect(row(page, 'Billing')).toContainText(`${receiver.url}/…`)
  await expectAccessible(page)

  await link(page, '<b>Billing</b>').click()
  await button(page, 'Send a test').click()
  await expect(row(page, 'webhook.test')).toContainText(/Waiting.*Refused \(500\)/)
  await expect(page.getByText('The receiver refused the last try.')).toBeVisible()
  await check('failing endpoint')

  await button(page, 'webhook.test').click()
  await expect(page.getByRole('region', { name: 'Body' })).toContainText('"webhook_id": 1')
  await check('delivery')
  receiver.answer = withStatus(200)
  await button(page, 'Send again').click()
  await expect(row(page, 'webhook.test')).toContainText(/Delivered.*Accepted \(200\)/)
  expect(lastWith(secret).type).toBe('webhook.test')

  await choose('Rotate secret')
  await button(dialog(page), 'Rotate secret').click()
  const rotated = await takeSecret()
  expect(rotated).not.toBe(secret)
  await choose('Edit')
  await page.getByLabel('order.voided').check()
  await button(page, 'Save').click()
  await expect(page.getByRole('definition').filter({ hasText: 'order.applied' })).toContainText('order.voided')

  await button(page, 'Pause').click()
  await expect(page.getByText('Nothing is sent while it is paused.')).toBeVisible()
  await desk.api.post('/orders', { order_id: 'INV-1', company_id: 'A', amount: 100 })
  await field(page, 'Status').selectOption('Waiting')
  await expect(row(page, 'order.applied')).toContainText(/INV-1.*Not sent yet/)
  await button(page, 'Resume').click()
  await expect(page.getByText('No delivery has this status')).toBeVisible()
  expect([lastWith(rotated).data.order_id, receiver.requests.at(-1).url]).toEqual(['INV-1', '/in?token=hush'])

  await choose('Remove')
  await button(dialog(page), 'Remove').click()
  await expect(page.getByText('No endpoints yet')).toBeVisible()
  await page.goBack()
  await expect(page.getByText('Endpoint not found')).toBeVisible()
  await link(page, 'Activity').click()
  await expect(page.getByRole('main')).toContainText(`rotated the secret of the webhook ${receiver.url}/…`)
  await expect(page.getByRole('main')).not.toContainText('hush')
  receiver.close()
})

test('an endpoint says what it gave up, why it is slowed and why it is paused', async ({ page, desk }) => {
  const receiver = await startReceiver()
  const check = bengaliCheck(page)
  await desk.api.post('/webhooks', { url: receiver.url, events: ['order.applied'], description: 'Billing' })
  await desk.api.put('/webhooks/1', { paused: true })
  for (const order_id of ['INV-1', 'INV-2']) await desk.api.post('/orders', { order_id, company_id: 'A', amount: 100 })
  // In place of three days of failures.
  await querying(
    desk.storage,
    `update webhook_deliveries set status = 'failed', attempts = 12, response_status = 500, error = 'bad_status',
      last_attempt_at = created_at, next_attempt_at = null`,
  )
  await desk.api.put('/webhooks/1', { paused: false })

  await page.goto(`${desk.url}/webhooks`)
  await expect(row(page, 'Billing')).toContainText('Missed events')
  await link(page, 'Billing').click()
  await expect(page.getByText('2 deliveries failed on every try')).toBeVisible()
  await check('missed events')
  await button(page, 'Resend all failed').click()
  await expect(page.getByText('2 events have been queued again.')).toBeVisible()
  for (const order of ['INV-1', 'INV-2']) await expect(row(page, order)).toContainText('Delivered')
  await expect(button(page, 'Resend all failed')).toHaveCount(0)

  receiver.answer = withStatus(429, { 'retry-after': 3600 })
  await button(page, 'Send a test').click()
  await expect(page.getByText('The receiver is overloaded or limits its requests')).toBeVisible()
  await check('slowed')

  receiver.answer = withStatus(410)
  await button(page, 'Pause').click()
  await expect(page.getByText('An admin paused this endpoint.')).toBeVisible()
  await desk.api.post('/webhooks/1/test')
  await button(page, 'Resume').click()
  await expect(page.getByText('The receiver answered 410 Gone')).toBeVisible()
  await check('paused by its receiver')
  receiver.close()
})

test('a five-route backend has no webhooks', async ({ page, core }) => {
  await page.goto(`${core.url}/webhooks`)
  await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible()
  await expect(link(page, 'Webhooks')).toHaveCount(0)
})
