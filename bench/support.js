// An import of running discounts against one of as many codes, and refused quotes against accepted ones.
// To run only these: npm run bench -- support [sqlite|postgres]
import { codeNumbered, codesFrom, importedCode, isRedeemable, scramble } from './data.js'
import { ROWS, timeImport } from './imports.js'
import { percentile, throughput } from './measure.js'
import { FIRST_CODES, onNewSite } from './site.js'

/** @import { Site } from './site.js' */

const DEAL = { discount_amount_type: 'percentage', discount_value: 15, recurring: true, cycle_limit: 12 }

/** @type {Record<string, (row: number) => object>} */
const DISCOUNTS = {
  'on 1,000 codes': (row) => ({ discount_code: codeNumbered(row % FIRST_CODES) }),
  'each on its own code': (row) => ({ discount_code: codeNumbered(FIRST_CODES + row) }),
  'each with its own terms': (row) => ({ discount: DEAL, invoices_left: row % 13 }),
}

/**
 * Both imports, one after the other on a new database.
 * @param {Site} site
 * @param {(row: number) => object} discountOf
 */
async function compareImports(site, discountOf) {
  const codes = await timeImport(site, '/discount-codes/import', codesFrom(FIRST_CODES, ROWS))
  const discounts = Array.from({ length: ROWS }, (_, row) => ({
    company_id: `M${scramble(row)}`,
    company_name: `Company number ${row}`,
    given_amount: row % 5000,
    ...discountOf(row),
  }))
  const { jobMs, waitMs } = await timeImport(site, '/companies/discounts/import', { discounts })
  return {
    'Codes (s)': Number((codes.jobMs / 1000).toFixed(1)),
    'Their wait (ms)': Math.round(codes.waitMs),
    'Discounts (s)': Number((jobMs / 1000).toFixed(1)),
    'Longest wait (ms)': Math.round(waitMs),
    'Against codes': Number((jobMs / codes.jobMs).toFixed(2)),
  }
}

/**
 * The kinds take many short turns, so that a change in the machine's pace touches them all. Every attempt is another company's.
 * @param {Site} site
 */
async function compareQuotes({ send }) {
  const codes = Array.from({ length: FIRST_CODES }, (_, number) => importedCode(number))
  const inactive = codes.filter(({ status }) => status === 'Inactive').map(({ discount_code }) => discount_code)
  const open = codes.filter((_, number) => isRedeemable(number)).map(({ discount_code }) => discount_code)
  let sent = 0
  /** @type {(codeOf: () => string | undefined, isValid: boolean) => () => Promise<void>} */
  const quoting = (codeOf, isValid) => async () => {
    const { text } = await send('/quotes', { discount_code: codeOf(), company_id: `Q${++sent}`, amount: 1499 })
    if (!text.includes(`"valid":${isValid}`)) throw new Error(`A quote answered ${text}`)
  }
  const kinds = Object.entries({
    Accepted: quoting(() => open[sent % open.length], true),
    'Refused: an inactive code': quoting(() => inactive[sent % inactive.length], false),
    'Refused: a new guess each time': quoting(() => `GUESS${scramble(sent)}`, false),
  }).map(([name, work]) => ({ name, work, rates: /** @type {number[]} */ ([]) }))

  await throughput(
    quoting(() => open[0], true),
    1,
  )
  for (let round = 0; round < 21; round++) for (const { work, rates } of kinds) rates.push(await throughput(work, 0.4))
  const accepted = percentile(kinds[0]?.rates ?? [], 0.5)
  return Object.fromEntries(
    kinds.map(({ name, rates }) => {
      const rate = percentile(rates, 0.5)
      return [name, { 'Quotes a second': Math.round(rate), 'Share of accepted': Number((rate / accepted).toFixed(2)) }]
    }),
  )
}

/** @param {string} engine */
export async function measureSupport(engine) {
  /** @type {Record<string, object>} */
  const imports = {}
  for (const [name, discountOf] of Object.entries(DISCOUNTS))
    imports[name] = await onNewSite(engine, (site) => compareImports(site, discountOf))
  console.log(`${engine}, importing ${ROWS.toLocaleString('en-US')} running discounts`)
  console.table(imports)
  console.log(`${engine}, refused quotes`)
  console.table(await onNewSite(engine, compareQuotes))
}
