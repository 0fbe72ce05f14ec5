// @ts-nocheck: the benchmark borrows this from the tests, which are not type-checked.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { DatabaseSync } from '@photostructure/sqlite'
import { administer } from './storage.js'

export const sqliteFileOf = (storage) => join(storage.data, 'discount-desk.db')

/** Fills an empty storage with the database that a release wrote. */
export async function restore(format, storage) {
  const stored = (name) => readFileSync(join('tests/releases', format, name))
  if (storage.databaseUrl) await administer(String(stored('postgres.sql')), storage.databaseUrl)
  else writeFileSync(sqliteFileOf(storage), gunzipSync(stored('sqlite.db.gz')))
}

/** Runs one statement without migrating, and gives the rows. */
export async function querying(storage, statement) {
  if (storage.databaseUrl) return administer(statement, storage.databaseUrl)
  const db = new DatabaseSync(sqliteFileOf(storage))
  try {
    return db.prepare(statement).all()
  } finally {
    db.close()
  }
}

/** Format 1 with so many more orders on its code MONTHS: each company has a redemption and three renewals, and one in 25 is voided. */
export async function largeFormat1(storage, orders) {
  await restore('format-1', storage)
  const statements = [
    `with recursive numbers (n) as (select 0 union all select n + 1 from numbers where n < ${orders - 1})
     insert into orders (id, order_id, code_id, redemption_id, company_id, company_is_number, amount_poisha,
       discount_poisha, status, invoices, day, created_at, request)
     select 1000 + n, 'L' || n, 3, case when n % 4 > 0 then 1000 + n - n % 4 end, 'L' || (n / 4), 0, 100000 + n % 977,
       29000 + n % 283, case when n % 100 = 0 then 'voided' else 'applied' end, case when n % 4 = 0 then 4 else 0 end,
       '2030-0' || (1 + n % 4) || '-15', '2030-01-15T06:00:00.000Z',
       case when n % 4 = 0 then '["MONTHS","L' || (n / 4) || '",1000]' else '[' || (1000 + n - n % 4) || ',1000,null]' end
     from numbers`,
    `insert into company_uses select 3, company_id, case when status = 'voided' then 0 else 1 end
     from orders where id >= 1000 and redemption_id is null`,
    `update codes set number_cap = 1000000000,
       usage_count = (select count(*) from company_uses where code_id = 3 and uses > 0) where id = 3`,
  ]
  for (const statement of statements) await querying(storage, statement)
}

const asNumbers = (rows) => rows.map((row) => Object.values(row).map(Number))

/** For each code: its id, its redemptions, and the poisha given and billed. Read from format 1's table. */
export const format1Totals = async (storage) =>
  asNumbers(
    await querying(
      storage,
      `select code_id, count(*) - count(redemption_id) as claims, sum(discount_poisha) as given, sum(amount_poisha) as billed
       from orders where status <> 'voided' and reason is null group by code_id order by code_id`,
    ),
  )

/** The same for those codes, as a running server answers. It fails if a code's own count differs from its usage. */
export async function servedTotals(client, before) {
  const totals = []
  for (const [id] of before) {
    const { body: usage } = await client.get(`/discount-codes/${id}/usage`)
    const { body: code } = await client.get(`/discount-codes/${id}`)
    if (code.given_amount !== usage.discount_amount) throw new Error(`Code ${id} has two totals.`)
    totals.push([id, usage.redemptions, Math.round(usage.discount_amount * 100), Math.round(usage.order_amount * 100)])
  }
  return totals
}

/** Undoes the migrations that fill the running totals, so that the next start fills them from the orders. */
export const FORGET_TOTALS = [
  'drop table discount_totals',
  ...['orders_by_void_day', 'codes_redeemed', 'orders_not_applied', 'discounts_not_applied', 'redemptions_ended'].map(
    (index) => `drop index ${index}`,
  ),
  'alter table orders drop column period_start',
  'alter table order_discounts drop column covered_months',
  // Only so that they can be dropped again.
  ...['discounts_given', 'orders_held'].map((index) => `create index ${index} on batches (id)`),
  "delete from kysely_migration where name in ('0006-report-totals', '0010-usage-totals', '0012-billing-periods')",
]
