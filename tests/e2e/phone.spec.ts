import { field } from './support/actions'
import { switchLanguage } from './support/bengali'
import { expect, test } from './support/fixtures'

test('on a small phone the first code is whole on the first screen, in both languages', async ({ page, desk }) => {
  await page.setViewportSize({ width: 375, height: 667 })
  await page.goto(desk.url)
  await page.getByRole('link', { name: /^Live codes \d/ }).waitFor()
  const firstRow = page.locator('tbody tr').first()
  await expect(firstRow).toBeInViewport({ ratio: 1 })
  await switchLanguage(page, 'bn')
  await expect(firstRow).toBeInViewport({ ratio: 1 })
})

test('the browser’s own controls follow a dark theme on screen, and stay light on paper', async ({ page, desk }) => {
  await page.emulateMedia({ colorScheme: 'dark' })
  await page.goto(desk.url)
  const checkbox = field(page, 'Select INTRO50')
  await page.waitForLoadState('networkidle')
  await expect(checkbox).toHaveCSS('color-scheme', 'light dark')
  await page.emulateMedia({ media: 'print' })
  await expect(checkbox).toHaveCSS('color-scheme', 'light')
})
