import { spawn } from 'node:child_process'
import { once } from 'node:events'
import jsonServer from 'json-server'
import { earlyQ3, intro50 } from '../support/codes'
import { ENGINES, administer, newStorage } from '../support/storage'
import { button, dialog, expectAccessible, field, link, row, walkThroughLifeOfCode } from './support/actions'
import { expect, test } from './support/fixtures'
import { proxyTo, servePanel } from './support/panelServer'

async function rename(page, code) {
  await link(page, `Edit ${code}`).click()
  await field(page, 'Name').fill('Renamed')
  await button(page, 'Save').click()
  await expect(row(page, code)).toContainText('Renamed')
}

async function deactivateUsed(page, code) {
  await button(page, `Delete ${code}`).click()
  await button(dialog(page), 'Deactivate').click()
  await expect(page.getByRole('radio', { name: /future use only/ })).toBeChecked()
  await button(dialog(page), 'Deactivate').click()
  await expect(page.getByText(`Discount code ${code} has been deactivated.`)).toBeVisible()
}

/** `beforeRoutes` is Express middleware. */
async function startJsonServer(codes, beforeRoutes = []) {
  const router = jsonServer.router({ 'discount-codes': structuredClone(codes) })
  const server = jsonServer.create().use('/api', jsonServer.bodyParser, beforeRoutes, router).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const panel = await servePanel(proxyTo(server.address().port))
  return {
    url: panel.url,
    stored: () => router.db.get('discount-codes').value(),
    close: () => [panel, server].forEach((open) => open.close()),
  }
}

test('json-server, whose PUT replaces the record, stores only the intended changes', async ({ page }) => {
  const [other, used] = [intro50(), earlyQ3({ stripe_coupon_id: 'co_124' })]
  const backend = await startJsonServer([other, used])
  await page.goto(backend.url)

  await rename(page, 'EARLYQ3')
  expect(backend.stored()).toEqual([other, { ...used, name: 'Renamed' }])
  await deactivateUsed(page, 'EARLYQ3')
  await walkThroughLifeOfCode(page, { usage: '–' })
  expect(backend.stored()).toEqual([
    other,
    { ...used, name: 'Renamed', status: 'Inactive', deactivation_mode: 'future_only' },
  ])
  backend.close()
})

test('a field that cannot be put back is named in a warning that stays', async ({ page }) => {
  const dropCouponId = (request, _response, next) => {
    delete request.body.stripe_coupon_id
    next()
  }
  const backend = await startJsonServer([earlyQ3({ stripe_coupon_id: 'co_124' })], [dropCouponId])
  await page.goto(backend.url)
  await rename(page, 'EARLYQ3')
  await expect(page.getByRole('alert')).toHaveText(
    'EARLYQ3 was saved, but needs checking. stripe_coupon_id also changed, from co_124 to none.',
  )
  await expectAccessible(page)
  backend.close()
})

for (const [column, expiry] of [
  ['date', '2099-12-31'],
  ['timestamptz', '2099-12-31 23:59:59+06'],
])
  test(`Fastify in Dhaka keeps an expiry in a PostgreSQL ${column} column`, async ({ page }) => {
    test.skip(!ENGINES.includes('postgres') && !process.env.CI, 'Run it through scripts/with-postgres.')
    const storage = await newStorage('postgres')
    const sql = (statement) => administer(statement, storage.databaseUrl)
    await sql(`create table codes (
      id serial primary key, name text, discount_code text unique, discount_type text, discount_amount_type text,
      discount_value numeric(12, 2), discount_amount_cap numeric(12, 2), discount_number_cap int, single_use_cap int,
      duration_type text, duration_value int, expiration_date ${column}, companies text[], status text,
      usage_count int default 0)`)
    await sql(`insert into codes values
      (default, 'Old', 'USED', 'onboarding', 'percentage', 50, 1000, 100, 1, null, null, '${expiry}', '{}', 'Active', 7),
      (default, 'Other', 'OTHER', 'onboarding', 'fixed', 300, null, 100, 1, null, null, '${expiry}', '{}', 'Active', 0)`)
    // As PostgreSQL writes it, so that no driver's idea of a date is involved.
    const stored = async () =>
      (await sql('select to_jsonb(codes) as code from codes order by id')).map(({ code }) => code)
    const [used, other] = await stored()

    const fastify = spawn(process.execPath, ['tests/e2e/support/fastifyBackend.js'], {
      env: { ...process.env, DATABASE_URL: storage.databaseUrl, TZ: 'Asia/Dhaka' },
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    const panel = await servePanel(proxyTo(Number(await once(fastify.stdout, 'data'))))
    try {
      await page.goto(panel.url)
      await rename(page, 'USED')
      await expect(row(page, 'USED')).toContainText('31 Dec 2099')
      expect(await stored()).toEqual([{ ...used, name: 'Renamed' }, other])
      await deactivateUsed(page, 'USED')
      await walkThroughLifeOfCode(page)
      expect(await stored()).toEqual([{ ...used, name: 'Renamed', status: 'Inactive' }, other])
    } finally {
      panel.close()
      fastify.kill()
      await once(fastify, 'exit')
      await storage.remove()
    }
  })
