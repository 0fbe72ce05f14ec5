// The server beside Medusa's promotion module, each on a PostgreSQL database of its own. Usage: npm run bench:medusa
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { administer, newStorage } from '../../tests/support/storage.js'
import { percentile, sender, throughput } from '../measure.js'
import { openSite } from '../site.js'

/** @import { Send } from '../measure.js' */
/** @typedef {{ send: Send, databaseUrl?: string, usesSql: string, redeemed: number, close: () => Promise<unknown> }} Side */

const PLAIN_CODES = 1998
const ROUNDS = 3
const ROUND_SECONDS = 2
const WARM_UP_SECONDS = 6

/** @param {string} discount_code */
const tenPercentCode = (discount_code, discount_number_cap = 1_000_000) => ({
  name: 'Bench',
  discount_code,
  discount_type: 'onboarding',
  discount_amount_type: 'percentage',
  discount_value: 10,
  discount_number_cap,
  expiration_date: `${new Date().getFullYear() + 1}-12-31`,
})

const plainCodes = Array.from({ length: PLAIN_CODES }, (_, index) => tenPercentCode(`CODE${index}`))
const codes = [...plainCodes, tenPercentCode('HOT'), tenPercentCode('FIFTY', 50)]
const anyCode = () => `CODE${Math.floor(Math.random() * PLAIN_CODES)}`

/** @returns {Promise<Side>} */
async function startDiscountDesk() {
  const { send, storage, close } = await openSite('postgres')
  return { send, databaseUrl: storage.databaseUrl, usesSql: 'select count(*) as uses from orders', redeemed: 0, close }
}

/** @returns {Promise<Side>} */
async function startMedusa() {
  const { databaseUrl, remove } = await newStorage('postgres')
  const child = fork(new URL('peer/server.js', import.meta.url), {
    env: { ...process.env, NODE_ENV: 'production', DATABASE_URL: databaseUrl },
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  process.once('exit', () => child.kill())
  const stopped = once(child, 'exit')
  const [url] = await Promise.race([once(child, 'message'), stopped.then(() => assert.fail('Medusa did not start.'))])
  function close() {
    child.kill()
    return stopped.then(remove)
  }
  return { send: sender(url), databaseUrl, usesSql: 'select sum(used) as uses from promotion', redeemed: 0, close }
}

let companies = 0

/**
 * One order from a new company. Anything but the right discount is thrown.
 * @param {Side} side
 * @param {'/quotes' | '/redemptions'} path
 * @param {string} discount_code
 */
async function order(side, path, discount_code) {
  const id = `N${companies++}`
  const order_id = path === '/quotes' ? undefined : id
  const { text } = await side.send(path, { discount_code, company_id: id, amount: 4990, order_id })
  assert.equal(JSON.parse(text).discount_amount, 499)
  if (order_id) side.redeemed++
}

/** @type {Record<string, (side: Side) => Promise<void>>} */
const CASES = {
  'Quotes a second': (side) => order(side, '/quotes', anyCode()),
  'Redemptions a second, over many codes': (side) => order(side, '/redemptions', anyCode()),
  'Redemptions a second, of one code': (side) => order(side, '/redemptions', 'HOT'),
}

/**
 * The median rate of each side. They take turns, and each round starts with the one that ended the last.
 * @param {Side[]} sides
 * @param {(side: Side) => Promise<void>} work
 */
async function ratesOf(sides, work) {
  const turns = sides.map((side) => ({ run: () => work(side), rates: /** @type {number[]} */ ([]) }))
  for (const { run } of turns) await throughput(run, WARM_UP_SECONDS)
  for (let round = 0; round < ROUNDS; round++)
    for (const { run, rates } of round % 2 ? turns.toReversed() : turns)
      rates.push(await throughput(run, ROUND_SECONDS))
  return turns.map(({ rates }) => Math.round(percentile(rates, 0.5)))
}

/** @param {Side} side */
async function acceptedOf200(side) {
  const results = await Promise.allSettled(Array.from({ length: 200 }, () => order(side, '/redemptions', 'FIFTY')))
  const refusals = results.filter((result) => result.status === 'rejected')
  for (const { reason } of refusals) assert.match(reason.message, /code_exhausted/)
  return results.length - refusals.length
}

const sides = [await startDiscountDesk(), await startMedusa()]
/** @type {Record<string, object>} */
const table = {}
/** @param {number[]} figures */
const row = ([ours = NaN, medusa = NaN]) => ({
  'Discount Desk': ours,
  Medusa: medusa,
  Ratio: +(ours / medusa).toFixed(1),
})

for (const side of sides) {
  await side.send('/discount-codes/import', { codes })
  await administer('analyze', side.databaseUrl)
}
for (const [name, work] of Object.entries(CASES)) table[name] = row(await ratesOf(sides, work))
table['Accepted of 200, with a cap of 50'] = row(await Promise.all(sides.map(acceptedOf200)))

for (const side of sides) {
  const [{ uses }] = await administer(side.usesSql, side.databaseUrl)
  assert.equal(Number(uses), side.redeemed, 'The database must hold every redemption that was accepted.')
  await side.close()
}
console.table(table)
process.exit()
