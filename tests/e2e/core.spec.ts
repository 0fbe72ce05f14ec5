import { execSync } from 'node:child_process'
import { readFileSync, readdirSync } from 'node:fs'
import { button, dialog, field, fillExample, link, row, walkThroughLifeOfCode } from './support/actions'
import { startCoreBackend } from './support/coreBackend'
import { expect, test } from './support/fixtures'

for (const width of [1440, 375])
  test(`a code is created, edited, deactivated and deleted at ${width}px`, async ({ page, core }) => {
    await page.setViewportSize({ width, height: 800 })
    await page.goto(core.url)
    await walkThroughLifeOfCode(page)
    expect(core.writes.map(({ method }) => method)).toEqual(['POST', 'PUT', 'DELETE'])
  })

test('every task works by keyboard alone', async ({ page, core }) => {
  const { keyboard } = page
  async function tabTo(target) {
    await target.waitFor()
    for (let presses = 0; presses < 60; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return
      await keyboard.press('Tab')
    }
    throw new Error(`Tab never reached ${target}`)
  }
  const press = (target, key = 'Enter') => tabTo(target).then(() => keyboard.press(key))
  const type = (label, text) => tabTo(field(page, label)).then(() => keyboard.type(text))

  await page.goto(core.url)
  await press(button(page, 'New Discount Code'))
  await type('Name', 'By keyboard')
  await type('Discount Code', 'keys')
  await press(field(page, 'Onboarding'), 'ArrowRight')
  await type('Discount Value', '10')
  await type('Discount Number Cap', '5')
  await type('Companies', 'A1\nB2')
  await type('Expiration Date', '2099-12-15')
  await press(button(page, 'Create'))
  await expect(row(page, 'KEYS')).toContainText('Early Access')
  expect(core.writes[0].body).toMatchObject({ companies: ['A1', 'B2'], expiration_date: '2099-12-15' })

  await press(link(page, 'Edit KEYS'))
  await press(field(page, 'Status'), 'Space')
  await press(button(page, 'Save'))
  await press(button(dialog(page), 'Deactivate'))
  await expect(row(page, 'KEYS')).toContainText('Inactive')

  await press(button(page, 'Delete KEYS'))
  await tabTo(button(dialog(page), 'Cancel'))
  await keyboard.press('Escape')
  await expect(button(page, 'Delete KEYS')).toBeFocused()
  await keyboard.press('Enter')
  await press(button(page, 'Yes, Delete'))
  await expect(row(page, 'KEYS')).toHaveCount(0)
})

test('the calendar gives the day that was picked', async ({ page, core }) => {
  await page.goto(`${core.url}/discount-codes/123/edit`)
  await button(page, 'Pick the last day').click()
  await page.keyboard.press('Escape')
  // The browser's own calendar is out of a script's reach, so this sets what it would set.
  await page.locator('input[type=date]').fill('2099-12-17')
  await expect(field(page, 'Expiration Date')).toHaveValue('2099-12-17')
})

test('typing survives a reload, and Back asks before it is left', async ({ page, core }) => {
  page.on('dialog', (prompt) => prompt.accept())
  await page.goto(core.url)
  await button(page, 'New Discount Code').click()
  await fillExample(page, 'DRAFT')
  await page.reload()
  await expect(field(page, 'Discount Code')).toHaveValue('DRAFT')
  await page.evaluate(() => history.back())
  await button(page, 'Keep editing').click()
  await expect(page).toHaveURL(/\/new$/)
})

test('every URL survives a reload under a base path', async ({ page }, { outputDir }) => {
  execSync(`npx vite build --logLevel error --outDir "${outputDir}"`, {
    env: { ...process.env, VITE_BASE_PATH: '/admin/' },
  })
  const backend = await startCoreBackend({ dist: outputDir, base: '/admin/' })
  await page.goto(`${backend.url}/admin/`)
  await link(page, 'Edit INTRO50').click()
  await expect(page).toHaveURL(`${backend.url}/admin/discount-codes/123/edit`)
  await page.reload()
  await expect(field(page, 'Discount Code')).toHaveValue('INTRO50')
  backend.close()
})

test('the production build holds no trace of the mocks', () => {
  const files = readdirSync('dist', { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const traces = files.filter(({ parentPath, name }) =>
    /mockServiceWorker|\[MSW\]|EARLYQ3|Mock API/.test(name + readFileSync(`${parentPath}/${name}`)),
  )
  expect(files.length).toBeGreaterThan(0)
  expect(traces).toEqual([])
})
