// The running totals behind the reports, filled from the orders so far. See server/reports/totals.ts.
import type { Database } from '../database'

/** For each kind of total: a row for each order and key that it gave something to. */
const PARTS = {
  all: `select id as order_pk, '' as key, amount_poisha as billed, discount_poisha as given from orders
    where discount_poisha > 0`,
  code: `select order_pk, cast(code_id as text) as key, order_poisha as billed, discount_poisha as given
    from order_discounts where discount_poisha > 0`,
  batch: `select order_pk, coalesce(cast(batch_id as text), '') as key, max(order_poisha) as billed,
    sum(discount_poisha) as given from order_discounts cross join codes where codes.id = code_id and discount_poisha > 0
    group by order_pk, batch_id`,
  plan: `select order_pk, coalesce(plan, '') as key, sum(amount_poisha) as billed, sum(discount_poisha) as given
    from order_lines group by order_pk, plan having sum(discount_poisha) > 0`,
}

const SUMS = 'sum(orders), sum(order_poisha), sum(discount_poisha), sum(voided_order_poisha), sum(voided_poisha)'

const FIRST_OF_FIVE = `case ${['26', '21', '16', '11', '06'].map((day) => `when substr(starts_on, 9) >= '${day}' then '${day}'`).join(' ')}
  else '01' end`

export function reportTotals({ engine }: Database): string[] {
  const isPostgres = engine === 'postgres'
  const int = isPostgres ? 'bigint' : 'integer'
  const key = isPostgres ? 'text collate "C"' : 'text'

  return [
    ...(isPostgres ? ['set local enable_seqscan = on'] : []),
    `create table discount_totals (kind ${key} not null, unit ${key} not null, starts_on ${key} not null,
      key ${key} not null, slot integer not null, orders ${int} not null, order_poisha ${int} not null,
      discount_poisha ${int} not null, voided_order_poisha ${int} not null, voided_poisha ${int} not null,
      primary key (kind, unit, starts_on, key, slot)) ${isPostgres ? 'with (fillfactor = 85)' : 'without rowid'}`,
    "create index orders_voided on orders (voided_on) where status = 'voided'",

    ...Object.entries(PARTS).map(
      ([kind, parts]) => `insert into discount_totals select '${kind}', 'day', day, key, 0, ${SUMS} from (
        select date as day, key, 1 as orders, billed as order_poisha, given as discount_poisha,
          0 as voided_order_poisha, 0 as voided_poisha
          from (${parts}) as parts cross join orders where id = order_pk and applied_at is not null
        union all
        select voided_on, key, 0, 0, 0, billed, given
          from (${parts}) as parts cross join orders where id = order_pk and applied_at is not null and status = 'voided'
      ) as events group by day, key`,
    ),
    `insert into discount_totals select 'code', 'five_days', substr(starts_on, 1, 8) || ${FIRST_OF_FIVE}, key, 0, ${SUMS}
      from discount_totals where kind = 'code' and unit = 'day' group by 3, 4`,
    `insert into discount_totals select 'code', 'month', substr(starts_on, 1, 7) || '-01', key, 0, ${SUMS}
      from discount_totals where kind = 'code' and unit = 'five_days' group by 3, 4`,
    `insert into discount_totals select 'code', 'year', substr(starts_on, 1, 4) || '-01-01', key, 0, ${SUMS}
      from discount_totals where kind = 'code' and unit = 'month' group by 3, 4`,

    'create index codes_redeemed on codes (batch_id) where batch_id is not null and usage_count > 0',
    ...(isPostgres ? ['analyze discount_totals'] : []),
  ]
}
