import { readFileSync } from 'node:fs'
import { createServer } from 'vite'
import { startReceiver } from '../support/receiver'
import { button, field, link, row, walkThroughLifeOfCode } from './support/actions'
import { expect, test } from './support/fixtures'

/** Stopping the worker or reloading would abort a module that is still on its way, and the console would say so. */
async function untilNothingLoads(page) {
  const loadedFiles = () =>
    page.evaluate(() => {
      const count = performance.getEntriesByType('resource').length
      performance.clearResourceTimings()
      return count
    })
  await loadedFiles()
  do await page.waitForTimeout(1500)
  while ((await loadedFiles()) > 0)
}

for (const profile of ['auto', 'core'])
  test.describe(`the mocks with the profile set to ${profile}`, () => {
    const samples = profile === 'core' ? 40 : 50
    let server
    let url

    test.beforeAll(async () => {
      server = await createServer({
        logLevel: 'error',
        cacheDir: `node_modules/.vite-${profile}`,
        define: { 'import.meta.env.VITE_PROFILE': JSON.stringify(profile) },
        server: { host: '127.0.0.1', port: 0 },
      })
      await server.listen()
      url = server.resolvedUrls.local[0]
    })
    test.afterAll(() => server.close())

    test.beforeEach(async ({ page }) => {
      await page.goto(url)
      // The first visit waits for Vite to bundle the packages.
      await row(page, 'INTRO50').waitFor({ timeout: 90_000 })
    })

    test('a code lives its whole life on the mocks, with a quiet console', async ({ page }) => {
      await expect(link(page, 'Activity')).toHaveCount(profile === 'core' ? 0 : 1)
      await walkThroughLifeOfCode(page)
    })

    test('changes outlast a hard reload and a sleeping worker, until the data is reset', async ({ page, context }) => {
      const devtools = await context.newCDPSession(page)
      await devtools.send('ServiceWorker.enable')
      await untilNothingLoads(page)
      await devtools.send('ServiceWorker.stopAllWorkers')
      await button(page, 'Delete INTRO50').click()
      await button(page, 'Yes, Delete').click()
      await expect(page.getByText(`1–25 of ${samples - 1}`)).toBeVisible()

      await untilNothingLoads(page)
      await Promise.all([page.waitForEvent('load'), devtools.send('Page.reload', { ignoreCache: true })])
      await expect(page.getByText(`1–25 of ${samples - 1}`)).toBeVisible()

      await untilNothingLoads(page)
      await page.getByText('Mock API').click()
      await button(page, 'Reset data').click()
      await expect(page.getByText(`1–25 of ${samples}`)).toBeVisible()
    })

    test('pasted cells are imported, and exported again', async ({ page }) => {
      await button(page, 'Import').click()
      await page
        .getByLabel('Or paste cells')
        .fill('Name\tCode\tType\tDiscount\tNumber Cap\nPasted\tPASTED\tOnboarding\t10%\t5')
      await button(page, 'Preview').click()
      await button(page, 'Import 1 code').click()
      await button(page, 'See the codes').click()
      const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export').click()])
      expect(readFileSync(await download.path(), 'utf8')).toContain('Pasted,PASTED,onboarding')
    })

    test('webhooks are hidden in core, and otherwise wait without being sent', async ({ page }) => {
      if (profile === 'core') return expect(link(page, 'Webhooks')).toHaveCount(0)
      const receiver = await startReceiver()
      await link(page, 'Webhooks').click()
      await button(page, 'New endpoint').click()
      await field(page, 'URL').fill(receiver.url)
      await field(page, 'All events').check()
      await button(page, 'Create').click()
      await button(page, 'Done').click()
      await link(page, receiver.url).click()
      await button(page, 'Send a test').click()
      await expect(row(page, 'webhook.test')).toContainText(/Waiting.*Not sent yet/)
      await expect(page.getByText('The mock API sends nothing')).toBeVisible()
      receiver.close()
      expect(receiver.connections).toBe(0)
    })

    test('the control switches scenario', async ({ page }) => {
      const shown = {
        Empty: 'No discount codes available',
        Failing: 'Failed to load discount codes',
        '10,000 codes': 'of 10,000',
      }
      for (const [scenario, text] of Object.entries(shown)) {
        await page.getByText('Mock API').click()
        await page.getByLabel('Scenario').selectOption(scenario)
        await expect(page.getByText(text)).toBeVisible()
      }
    })
  })
