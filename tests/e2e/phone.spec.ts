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
