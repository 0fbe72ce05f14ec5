import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { DatabaseSync } from '@photostructure/sqlite'
import pg from 'pg'
import { newStorage } from '../tests/support/storage.js'
import { scramble, codeNumbered, importedCode } from './data.js'
import { percentile, sender, throughput, timed } from './measure.js'

/** @import { Figures, Send } from './measure.js' */
/** @typedef {{ data: string, databaseUrl?: string }} Storage */

const LINES = [
  { id: 'seats', plan: 'team', amount: 2999 },
  { id: 'storage', plan: 'storage', amount: 750 },
  { id: 'sms', amount: 499.5 },
]

let orders = 0

/**
 * A new company's order, on one of the redeemable imported codes unless a code is named.
 * @param {number} imported
 * @param {string} [code]
 */
export const nextOrder = (imported, code) => ({
  discount_code: code ?? codeNumbered((scramble(orders) % Math.floor(imported / 10)) * 10),
  company_id: `C${++orders}`,
  order_id: `O${orders}`,
  amount: 1499,
})

/**
 * @param {Storage} storage
 * @param {string} statements
 */
export async function runSql({ data, databaseUrl }, statements) {
  if (databaseUrl) {
    const client = new pg.Client(databaseUrl)
    await client.connect()
    return client.query(statements).finally(() => client.end())
  }
  const db = new DatabaseSync(join(data, 'discount-desk.db'))
  db.exec(`pragma busy_timeout = 60000; ${statements}`)
  db.close()
}

/**
 * Gives a code 100,000 redemptions. Through the API, that alone would take longer than the rest of the run.
 * Their ids are below 0, clear of those that the server draws.
 * @param {Storage} storage
 * @param {string} code
 */
export function makeBusy(storage, code) {
  const numbers = 'with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < 100000)'
  return runSql(
    storage,
    `${numbers} insert into orders (id, order_id, company_id, company_is_number, date, period_months, first_order, mid_cycle, amount_poisha, discount_poisha, status, applied_at, created_at, skipped, request)
       select n - 100001, 'B' || n, 'B' || n, 0, substr(created_at, 1, 10), 1, 0, 0, 100, 10, 'applied', created_at, created_at, '[]', '' from numbers, codes where code = '${code}';
     insert into customers (company_id) select company_id from orders where id < 0;
     insert into order_lines select id, 0, null, null, 100, 10 from orders where id < 0;
     insert into order_discounts select orders.id, 0, orders.id, codes.id, code, company_id, 1, 1, 100, 10, '[10]', date, null, 1
       from orders, codes where orders.id < 0 and code = '${code}';
     insert into redemptions (id, code_id, discount_code, company_id, company_is_number, order_pk, status, invoices, starts_on, day, created_at)
       select orders.id, codes.id, code, company_id, 0, orders.id, 'applied', 1, date, date, orders.created_at
       from orders, codes where orders.id < 0 and code = '${code}';
     ${numbers} insert into company_uses select id, 'B' || n, 1 from numbers, codes where code = '${code}';
     update codes set usage_count = usage_count + 100000, given_poisha = given_poisha + 1000000, is_used = 1 where code = '${code}'`,
  )
}

/**
 * Median times, taken turn about with a server that has 10,000 codes, so that the machine's pace touches both alike.
 * @param {string} name
 * @param {Send} send
 * @param {() => object} orderOf
 * @param {{ send: Send, imported: number }} control
 */
export async function measureOrders(name, send, orderOf, control) {
  /** @type {Figures} */
  const figures = {}
  for (const [kind, path] of Object.entries({ Quote: '/quotes', Redemption: '/redemptions' })) {
    /** @type {{ ours: number[], control: number[] }} */
    const times = { ours: [], control: [] }
    for (let run = 0; run < 900; run++) {
      times.ours.push(await timed(() => send(path, orderOf())))
      times.control.push(await timed(() => control.send(path, nextOrder(control.imported))))
    }
    const [ms = NaN, controlMs = NaN] = [times.ours, times.control].map((all) => percentile(all.slice(300), 0.5))
    Object.assign(figures, { [`${kind}${name} (ms)`]: ms, [`${kind}${name}, against 10,000 codes`]: ms / controlMs })
  }
  return figures
}

/**
 * Gives companies a discount that runs for good, and returns a way to make their next invoices, of three lines each.
 * @param {Send} send
 * @param {number} imported
 */
async function subscribe(send, imported) {
  const [first, companies, codes] = [orders, 3000, 300]
  /** @param {number} number */
  const codeOf = (number) => `RUN${imported}-${number % codes}`
  const running = Array.from({ length: codes }, (_, index) => ({
    ...importedCode(0),
    discount_code: codeOf(index),
    discount_type: 'introductory_period',
    duration_type: 'invoices',
    duration_value: 100,
  }))
  await send('/discount-codes/import', { codes: running })
  /** @param {number} number */
  const invoiceOf = (number) => ({
    company_id: `S${first}-${number % companies}`,
    order_id: `O${++orders}`,
    lines: LINES,
  })
  for (let start = 0; start < companies; start += 30)
    await Promise.all(
      Array.from({ length: 30 }, (_, index) =>
        send('/orders', { ...invoiceOf(start + index), codes: [codeOf(start + index)] }),
      ),
    )
  let invoices = 0
  return async () => {
    const { text } = await send('/orders', invoiceOf(invoices++))
    if (!text.includes('"discount_code":"RUN')) throw new Error(`An invoice got no discount: ${text}`)
  }
}

/**
 * The server and the baseline take turns, so that a change in the machine's pace touches both.
 * @param {string} engine
 * @param {Send} send
 * @param {number} imported
 */
export async function measureRates(engine, send, imported) {
  const storage = await newStorage(engine)
  const child = fork(new URL('baseline.js', import.meta.url), [JSON.stringify(storage)])
  const [port] = await once(child, 'message')
  const sendBaseline = sender(`http://127.0.0.1:${port}`)
  try {
    const works = [
      () => send('/redemptions', nextOrder(imported)),
      await subscribe(send, imported),
      () => sendBaseline('/use', { id: scramble(++orders) % 10_000, order_id: `O${orders}` }),
    ]
    const rates = works.map(() => /** @type {number[]} */ ([]))
    for (const work of works) await throughput(work, 1)
    for (let round = 0; round < 3; round++)
      for (const [index, work] of works.entries()) rates[index]?.push(await throughput(work, 1.5))

    const [redemptions = NaN, invoices = NaN, baseline = NaN] = rates.map((rounds) => percentile(rounds, 0.5))
    return {
      'Baseline a second': baseline,
      'Redemptions a second': redemptions,
      'Redemptions, share of the baseline': redemptions / baseline,
      'Orders of three lines a second': invoices,
      'Orders, share of the baseline': invoices / baseline,
    }
  } finally {
    child.kill()
    await once(child, 'exit')
    await storage.remove()
  }
}
