// The built panel beside a react-admin list of the same codes. Usage: npm run bench:react-admin [-- codes [runs]]
import { fileURLToPath } from 'node:url'
import { chromium } from '@playwright/test'
import { build } from 'vite'
import { chromiumOptions } from '../../scripts/chromium.js'
import { percentile } from '../measure.js'
import { startBackend } from './backend.js'
import { loadAndSearch, openForm } from './visits.js'

/** @import { Figures } from '../measure.js' */

const [codeCount = 1000, runs = 5] = process.argv.slice(2).map(Number)
const peerRoot = fileURLToPath(new URL('peer', import.meta.url))
await build({ root: peerRoot, configFile: false, logLevel: 'error' })

const ours = await startBackend('dist', codeCount)
const peer = await startBackend(`${peerRoot}/dist`, codeCount)
const browser = await chromium.launch(chromiumOptions())

/** @type {Record<string, Figures>[]} */
const rounds = []
for (let run = 0; run <= runs; run++)
  rounds.push({
    ours: await loadAndSearch(browser, ours.url),
    peer: await loadAndSearch(browser, peer.url),
    create: await openForm(browser, ours.url, 'button', /^New Discount Code$/),
    edit: await openForm(browser, ours.url, 'link', /^Edit CODE/),
  })
await browser.close()
ours.close()
peer.close()

/**
 * The first round only warms up.
 * @param {string} visit
 * @param {string} figure
 */
function median(visit, figure) {
  const values = rounds.slice(1).map((round) => round[visit]?.[figure] ?? NaN)
  return percentile(values, 0.5)
}

/** @type {(value: number, against: number) => Figures} */
const row = (value, against) => ({
  'Discount Desk': +value.toFixed(1),
  Against: Math.round(against),
  Ratio: +(value / against).toFixed(2),
})
/** @param {string} figure */
const besidePeer = (figure) => row(median('ours', figure), median('peer', figure))
/** @param {string} visit */
const besideFirstRows = (visit) => row(median(visit, 'formMs'), median(visit, 'firstRowsMs'))

console.table({
  'Assets before the first rows (kB), against react-admin': besidePeer('assetsKb'),
  'First rows (ms), against react-admin': besidePeer('firstRowsMs'),
  'A keystroke to its result (ms), against react-admin': besidePeer('searchMs'),
  'New Discount Code to the form (ms), against first rows': besideFirstRows('create'),
  'Edit to the form (ms), against first rows': besideFirstRows('edit'),
})
