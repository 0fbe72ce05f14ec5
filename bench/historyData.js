// Three years of orders up to last New Year's Eve, written by SQL in order of date.
// The first year has a tenth of them, each on a single-use code. In the other two, each company has one of 1000 codes
// and four invoices. Two companies in 100 have their orders voided, one has only lapsed holds, and one is cancelled.
import { spawnServer } from '../tests/support/command.js'
import { FORGET_TOTALS, querying } from '../tests/support/oldDatabases.js'
import { batchRequest } from './data.js'
import { sender } from './measure.js'

/** @typedef {Awaited<ReturnType<typeof import('../tests/support/storage.js').newStorage>>} Storage */

export const LAST_YEAR = new Date().getFullYear() - 1
/** On three orders in ten, on one in five until it ended a year ago, and on one in 1700. */
export const [HOT_CODE, ENDED_CODE, PLAIN_CODE] = [1, 2, 502]
const SHARED_CODES = 1000

/** Has four orders and a running discount, and is named on a code. */
export const companyAmong = (/** @type {number} */ count) => `C${1_000_002 + count / 10}`

/**
 * @param {Storage} storage
 * @param {number} count
 */
function ordersSql({ databaseUrl }, count) {
  const singles = count / 10
  const monthly = (count - singles) / 24
  const start = `'${LAST_YEAR - 2}-01-01'`
  const days = `case when n < ${singles} then n * 365 / ${singles} else 365 + (n - ${singles}) * 730 / ${count - singles} end`
  const date = databaseUrl ? `to_char(date ${start} + ${days}, 'YYYY-MM-DD')` : `date(${start}, (${days}) || ' days')`
  const instant = "day || 'T06:00:00.000Z'"
  return [
    // `claim` is the id of the company's first order, and of its redemption.
    `create table planned as
     with recursive numbers (n) as (select 0 union all select n + 1 from numbers where n < ${count - 1}),
       dated as (select n + 1 as id, ${date} as day,
         n + 1 - case when n < ${singles} then 0 else (n - ${singles}) / ${monthly} % 4 * ${monthly} end as claim from numbers)
     select id, day, claim, 'C' || (1000000 + claim) as company, 100000 + id % 977 as billed, 20000 + id % 283 as given,
       case when claim % 50 = 7 then 'voided' when claim % 100 = 13 then 'held' else 'applied' end as state,
       case when claim <= ${singles} then ${SHARED_CODES} + claim when claim % 11 < 4 then ${HOT_CODE}
         when claim % 11 < 6 and claim <= ${singles + 12 * monthly} then ${ENDED_CODE}
         else 3 + claim % ${SHARED_CODES - 2} end as code
     from dated`,
    `insert into orders (id, order_id, company_id, company_is_number, date, period_months, first_order, mid_cycle,
       amount_poisha, discount_poisha, status, hold_until, applied_at, voided_on, created_at, skipped, request)
     select id, 'INV-' || (1000000 + id), company, 0, day, 1, 0, 0, billed, given, state,
       case when state = 'held' then ${instant} end, case when state <> 'held' then ${instant} end,
       case when state = 'voided' then day end, ${instant}, '[]', '' from planned`,
    `insert into order_lines (order_pk, position, plan, amount_poisha, discount_poisha)
     select id, 0, 'plan-' || (claim % 5), billed, given from planned`,
    `insert into order_discounts (order_pk, position, redemption_id, code_id, discount_code, company_id, is_claim, spends,
       order_poisha, discount_poisha, shares, counted_on)
     select id, 0, claim, code, '', company, case when id = claim then 1 else 0 end, 1, billed, given,
       '[' || given || ']', case when state = 'applied' then day end from planned`,
    `insert into redemptions (id, code_id, discount_code, company_id, company_is_number, order_pk, status, invoices,
       starts_on, runs_until, day, created_at)
     select id, code, '', company, 0, id, case when id % 100 = 21 then 'cancelled' else state end, 4, day,
       case when id % 10 = 2 and id > ${singles} then '9999-12-31' end, day, ${instant} from planned where id = claim`,
    'insert into customers (company_id) select company from planned where id = claim',
    'drop table planned',
    ...(databaseUrl ? [`select setval('order_ids', ${count}), setval('redemption_ids', ${count})`] : []),
  ]
}

/**
 * Leaves the totals to the next start, which fills them as an upgrade does.
 * @param {Storage} storage
 * @param {string} key
 * @param {number} count
 */
export async function writeHistory(storage, key, count) {
  const server = await spawnServer(storage, { keepLog: false })
  try {
    const send = sender(server.url, key)
    const { template, ...shared } = batchRequest(1, SHARED_CODES)
    const lasting = { discount_type: 'introductory_period', duration_type: 'invoices', duration_value: 12 }
    await send('/batches', { ...shared, template: { ...template, ...lasting } })
    await send('/batches', batchRequest(2, count / 10))
    const companies = [companyAmong(count)]
    await send('/discount-codes', { ...template, discount_code: 'RESERVED', companies })
  } finally {
    await server.stop()
  }
  for (const statement of [...FORGET_TOTALS, ...ordersSql(storage, count)]) await querying(storage, statement)
  if (storage.databaseUrl) await querying(storage, 'vacuum analyze')
}
