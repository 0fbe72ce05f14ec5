import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import axe from 'axe-core'

export const field = (page, label) => page.getByLabel(label, { exact: true })
export const button = (scope, name) => scope.getByRole('button', { name, exact: true })
export const link = (scope, name) => scope.getByRole('link', { name, exact: true })
export const row = (page, text) => page.getByRole('row').filter({ hasText: text })
export const dialog = (page) => page.getByRole('dialog')

export async function fill(page, values) {
  for (const [label, text] of Object.entries(values)) await field(page, label).fill(text)
}

export const upload = (page, name, content) =>
  field(page, 'File').setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) })

export async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent('download'), trigger.click()])
  return readFileSync(await download.path())
}

/** The ticket's example, under another code. */
export async function fillExample(page, code) {
  await fill(page, { Name: 'Intro2025 New Clients', 'Discount Code': code })
  await field(page, 'Onboarding').check()
  await fill(page, {
    'Discount Value': '50',
    'Discount Amount Cap': '1000',
    'Discount Number Cap': '100',
    'Expiration Date': '2099-12-31',
  })
}

/** Creates a code from the list, then finds, edits, deactivates and deletes it. `usage` is a dash where no use is counted. */
export async function walkThroughLifeOfCode(page, { usage = '0' } = {}) {
  await button(page, 'New Discount Code').click()
  await fillExample(page, 'WALK50')
  await button(page, 'Create').click()
  await page.getByLabel(/^Search/).fill('walk')
  await expect(page.getByText('1–1 of 1')).toBeVisible()
  await expect(row(page, 'WALK50')).toContainText(
    new RegExp(`50% \\(max 1000 BDT\\).*${usage} / 100 uses.*31 Dec 2099.*Active`),
  )

  await link(page, 'Edit WALK50').click()
  await field(page, 'Discount Amount Cap').fill('1,500')
  await field(page, 'Status').uncheck()
  await button(page, 'Save').click()
  await button(dialog(page), 'Deactivate').click()
  await expect(row(page, 'WALK50')).toContainText(/max 1500 BDT.*Inactive/)

  await button(page, 'Delete WALK50').click()
  await button(page, 'Yes, Delete').click()
  await expect(page.getByText('Discount code WALK50 has been deleted.')).toBeVisible()
  await expect(row(page, 'WALK50')).toHaveCount(0)
}

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']

/** Runs axe on what is on screen, wide and narrow, light and dark, and checks that the page does not scroll sideways. */
export async function expectAccessible(page, setTheme = (colorScheme) => page.emulateMedia({ colorScheme })) {
  await page.evaluate(axe.source)
  for (const width of [375, 1440])
    for (const colorScheme of ['dark', 'light']) {
      await page.setViewportSize({ width, height: 900 })
      await setTheme(colorScheme)
      const found = await page.evaluate(async (tags) => {
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
        const { violations } = await window.axe.run({ runOnly: tags })
        const { scrollWidth, clientWidth } = document.documentElement
        return [
          ...violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
          ...(scrollWidth > clientWidth ? ['the page scrolls sideways'] : []),
        ]
      }, WCAG_22_AA)
      expect(found, `${width}px, ${colorScheme}`).toEqual([])
    }
}
