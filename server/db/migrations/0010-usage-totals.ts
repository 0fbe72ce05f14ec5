// Adds usage and the lists' counts to the daily totals, filled from the orders so far. See server/reports/totalsOf.ts.
import type { Database } from '../database'

const REPORTED = ['orders', 'order_poisha', 'discount_poisha', 'voided_order_poisha', 'voided_poisha']
const FIGURES = ['applied_orders', 'claims', 'used_poisha', 'used_order_poisha', 'renewals', 'renewal_poisha']

/** Adds rows of a kind, a day, a key and these figures. The report's own figures stay as they are. */
const setting = (figures: string[], rows: string): string => `insert into discount_totals
  (kind, starts_on, key, ${figures.join()}, unit, slot, ${REPORTED.join()})
  select *, 'day', 0, 0, 0, 0, 0, 0 from (${rows}) as sums where true
  on conflict (kind, unit, starts_on, key, slot) do update set ${figures.map((name) => `${name} = excluded.${name}`).join()}`

const OF_CODES = `select 'code', day, cast(code_id as text), ${FIGURES.map((name) => `sum(${name})`).join()} from (
    select counted_on as day, code_id, 0 as applied_orders, 0 as claims, discount_poisha as used_poisha,
      order_poisha as used_order_poisha, 1 - is_claim as renewals, (1 - is_claim) * discount_poisha as renewal_poisha
      from order_discounts where counted_on is not null
    union all
    select date, code_id, 1, 0, 0, 0, 0, 0 from order_discounts cross join orders
      where id = order_pk and counted_on is not null
    union all
    select day, code_id, 0, 1, 0, 0, 0, 0 from redemptions where status in ('applied', 'cancelled')
  ) as events group by day, code_id`

/** Those whose total is the sum of the codes'. An order can have two codes, or none. */
const ADDING_UP = ['claims', 'used_poisha', 'renewals', 'renewal_poisha']

export function usageTotals({ engine }: Database): string[] {
  const isPostgres = engine === 'postgres'
  const int = isPostgres ? 'bigint' : 'integer'

  return [
    ...(isPostgres ? ['set local enable_seqscan = on', "set local work_mem = '64MB'"] : []),
    ...FIGURES.map((name) => `alter table discount_totals add column ${name} ${int} not null default 0`),
    setting(FIGURES, OF_CODES),
    setting(
      ADDING_UP,
      `select 'all', starts_on, '', ${ADDING_UP.map((name) => `sum(${name})`).join()} from discount_totals
        where kind = 'code' and unit = 'day' group by starts_on`,
    ),
    setting(['applied_orders'], "select 'all', date, '', count(*) from orders where status = 'applied' group by date"),

    // A financial year from July is then as few rows as a calendar year.
    "delete from discount_totals where kind = 'code' and unit = 'year'",
    `insert into discount_totals (kind, unit, starts_on, key, slot, ${REPORTED.join()})
      select 'code', 'half_year', substr(starts_on, 1, 5) || case when substr(starts_on, 6) < '07' then '01-01' else '07-01' end,
        key, 0, ${REPORTED.map((name) => `sum(${name})`).join()}
      from discount_totals where kind = 'code' and unit = 'month' group by 3, 4`,

    // Every applied order wrote the first of these. Only holds, voids and cancellations write those that are made.
    'drop index discounts_given',
    'drop index orders_held',
    "create index orders_not_applied on orders (status, date, hold_until, id) where status <> 'applied'",
    'create index discounts_not_applied on order_discounts (code_id, counted_on) where counted_on is null',
    "create index redemptions_ended on redemptions (status, id, code_id) where status in ('cancelled', 'voided')",
    ...(isPostgres ? ['analyze discount_totals'] : []),
  ]
}
