// Checkout's longest wait during imports of 100,000 codes, each on a new database.
// To run only these: npm run bench -- imports [sqlite|postgres]
import { codesFrom, shortCode } from './data.js'
import { nextOrder } from './orders.js'
import { FIRST_CODES, onNewSite } from './site.js'
import { underRedemptions } from './waits.js'

/** @import { Site } from './site.js' */

export const ROWS = 100_000
const RUNS = 3

/**
 * Fails unless every row was stored.
 * @param {Site} site
 * @param {string} path
 * @param {object} body
 */
export async function timeImport({ send }, path, body) {
  const json = JSON.stringify(body)
  const importing = async () => {
    const { text } = await send(path, json)
    const { count, updated_count } = JSON.parse(text)
    if ((count ?? updated_count) !== ROWS) throw new Error(`${path} answered ${text}`)
  }
  return underRedemptions(importing, () => send('/redemptions', nextOrder(FIRST_CODES)))
}

/** @type {Record<string, (site: Site) => ReturnType<typeof timeImport>>} */
const IMPORTS = {
  'Short rows': (site) => timeImport(site, '/discount-codes/import', codesFrom(FIRST_CODES, ROWS, shortCode)),
  'Long rows': (site) => timeImport(site, '/discount-codes/import', codesFrom(FIRST_CODES, ROWS)),
  async 'Updates of a cap'(site) {
    await site.send('/discount-codes/import', codesFrom(FIRST_CODES, ROWS, shortCode))
    const updates = Array.from({ length: ROWS }, (_, row) => ({
      id: FIRST_CODES + 1 + row,
      version: 1,
      discount_number_cap: 200 + (row % 50),
    }))
    return timeImport(site, '/discount-codes/import/updates', { updates })
  },
}

/** @param {string} engine */
export async function measureImports(engine) {
  /** @type {Record<string, object>} */
  const table = {}
  for (const [name, measure] of Object.entries(IMPORTS))
    for (let run = 1; run <= RUNS; run++) {
      const { jobMs, waitMs } = await onNewSite(engine, measure)
      table[`${name}, run ${run}`] = {
        'Job (s)': Number((jobMs / 1000).toFixed(1)),
        'Longest wait (ms)': Math.round(waitMs),
        Share: Number((waitMs / jobMs).toFixed(2)),
      }
    }
  console.log(`${engine}, importing ${ROWS.toLocaleString('en-US')} codes`)
  console.table(table)
}
