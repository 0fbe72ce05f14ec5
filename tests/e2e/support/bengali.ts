import { expect } from '@playwright/test'
import { expectAccessible } from './actions'

const NOT_TRANSLATED = /^(Discount Desk|English|API|CSV|JSON|PNG|SVG|https?:.*)$/

/** Each text that the page shows or reads aloud, apart from codes, ids and what is typed. */
const wordsOn = (page) =>
  page.evaluate(() => {
    const elements = [...document.body.querySelectorAll('*')].filter(
      (element) => !element.closest('.mono, noscript, script, textarea'),
    )
    const texts = elements.flatMap((element) => [
      ...[...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE).map((node) => node.data),
      ...['aria-label', 'title', 'placeholder', 'alt'].map((name) => element.getAttribute(name) ?? ''),
    ])
    return [...new Set([document.title, ...texts].map((text) => text.trim()))]
  })

/** Works under an open dialog too. */
export async function switchLanguage(page, to) {
  await page.locator(`button:has([lang=${to}])`).dispatchEvent('click')
  await expect(page.locator('html')).toHaveAttribute('lang', to)
}

/**
 * Gives a check that switches the English screen to Bengali, finds nothing left in English, runs axe, and switches
 * back. What the server sent, and what is listed here, is people's own text and stays as it is.
 */
export function bengaliCheck(page, ...typed) {
  let data = typed.join()
  page.on('response', async (response) => {
    if (!response.url().includes('/api/') || !response.ok()) return
    const body = await response.text().catch(() => '')
    data += body
  })
  const isData = (text) =>
    /[a-z]/i.test(text) && text.split(/[,:] | · Discount Desk/).every((part) => data.includes(part))
  return async (name) => {
    const english = new Set(await wordsOn(page))
    await switchLanguage(page, 'bn')
    const isLeft = (text) =>
      /\[object |"key":|\bBDT\b/.test(text) ||
      (english.has(text) && /[a-z\d]/i.test(text) && !NOT_TRANSLATED.test(text) && !isData(text))
    expect.soft((await wordsOn(page)).filter(isLeft), name).toEqual([])
    await expectAccessible(page)
    await switchLanguage(page, 'en')
  }
}
