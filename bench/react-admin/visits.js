// What one admin does, on a slow laptop with a cold cache. Times are taken inside the page.

/** @import { Browser, Page } from '@playwright/test' */

const NETWORK = { offline: false, latency: 40, downloadThroughput: 1_250_000, uploadThroughput: 625_000 }
const CPU_SLOWDOWN = 4

/** @typedef {'rows' | 'searchResult' | 'form'} Sight */
/** @typedef {{ seen: (sight: Sight) => Promise<number>, firstRows: Promise<number>, elapsed: Promise<number> }} Watcher */

/** Runs in the page. `seen` resolves with the time of the frame after something has appeared. */
function installWatcher() {
  const rows = () =>
    [...document.querySelectorAll('tbody tr, [role=row]')]
      .map((row) => row.textContent)
      .filter((text) => /CODE\d{6}/.test(text))
  const tests = {
    rows: () => rows().length > 0,
    searchResult: () => rows().length === 10 && rows().every((text) => text.includes('CODE00001')),
    form: () => document.querySelector('form')?.textContent.includes('Discount Value'),
  }
  /** @type {Watcher['seen']} */
  const seen = (sight) =>
    new Promise((done) => {
      const look = () => void (tests[sight]() ? setTimeout(() => done(performance.now())) : requestAnimationFrame(look))
      look()
    })
  Object.assign(window, { watcher: { seen, firstRows: seen('rows') } })
}

/**
 * The milliseconds from the event that `act` causes until the sight appears.
 * @param {Page} page
 * @param {'input' | 'click'} event
 * @param {Sight} sight
 * @param {() => Promise<void>} act
 */
async function timeUntil(page, event, sight, act) {
  await page.evaluate(
    ({ event, sight }) => {
      /** @type {Watcher} */
      const watcher = Reflect.get(window, 'watcher')
      let startedAt = NaN
      document.addEventListener(event, ({ timeStamp }) => (startedAt = timeStamp), true)
      watcher.elapsed = watcher.seen(sight).then((seenAt) => seenAt - startedAt)
    },
    { event, sight },
  )
  await act()
  return Number(await page.evaluate('watcher.elapsed'))
}

/**
 * @param {Browser} browser
 * @param {string} url
 */
async function openList(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Network.enable')
  await devtools.send('Network.emulateNetworkConditions', NETWORK)
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN })
  await page.addInitScript(installWatcher)
  await page.goto(url, { waitUntil: 'commit' })
  return { page, firstRowsMs: Number(await page.evaluate('watcher.firstRows')) }
}

/**
 * @param {Browser} browser
 * @param {string} url
 */
export async function loadAndSearch(browser, url) {
  const { page, firstRowsMs } = await openList(browser, url)
  const assetBytes = await page.evaluate(
    (until) =>
      /** @type {PerformanceResourceTiming[]} */ (performance.getEntriesByType('resource'))
        .filter(({ name, startTime }) => !name.includes('/api/') && startTime < until)
        .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
    firstRowsMs,
  )
  await page
    .getByLabel(/^Search/)
    .first()
    .focus()
  await page.waitForTimeout(500)
  const searchMs = await timeUntil(page, 'input', 'searchResult', () => page.keyboard.insertText('code00001'))
  await page.close()
  return { assetsKb: assetBytes / 1000, firstRowsMs, searchMs }
}

/**
 * Clicks through to the form, 3 seconds after the rows.
 * @param {Browser} browser
 * @param {string} url
 * @param {'button' | 'link'} role
 * @param {RegExp} name
 */
export async function openForm(browser, url, role, name) {
  const { page, firstRowsMs } = await openList(browser, url)
  const rested = page.waitForTimeout(3000)
  // The bare mouse, because Playwright's own checks around a click would run in the slowed page and be timed too.
  const box = await page.getByRole(role, { name }).first().boundingBox()
  if (!box) throw new Error(`There is no ${role} named ${name}.`)
  await rested
  const click = () => page.mouse.click(box.x + box.width / 2, box.y + box.height / 2)
  const formMs = await timeUntil(page, 'click', 'form', click)
  await page.close()
  return { firstRowsMs, formMs }
}
