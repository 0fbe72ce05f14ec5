// Adds what an order pays for and what a discount covered of it. Both stay null in the rows so far.
// Also moves each void that was counted before its order's date to that date. See server/totals/voidDay.ts.
import type { Database } from '../database'

const EARLY_VOIDS = `select id, date, voided_on, amount_poisha, discount_poisha from orders
  where status = 'voided' and voided_on < date and applied_at is not null`

/** For each kind of total: a row for each of those orders and each key that it gave something to. */
const PARTS = {
  all: `select date, voided_on, '' as key, amount_poisha as billed, discount_poisha as given from early
    where discount_poisha > 0`,
  code: `select date, voided_on, cast(code_id as text) as key, amount_poisha as billed, part.discount_poisha as given
    from early cross join order_discounts as part where order_pk = early.id and part.discount_poisha > 0`,
  batch: `select date, voided_on, coalesce(cast(batch_id as text), '') as key, max(amount_poisha) as billed,
    sum(part.discount_poisha) as given from early cross join order_discounts as part cross join codes
    where order_pk = early.id and codes.id = code_id and part.discount_poisha > 0
    group by early.id, date, voided_on, batch_id`,
  plan: `select date, voided_on, coalesce(plan, '') as key, sum(line.amount_poisha) as billed,
    sum(line.discount_poisha) as given from early cross join order_lines as line where order_pk = early.id
    group by early.id, date, voided_on, plan having sum(line.discount_poisha) > 0`,
}

const FIRST_OF_FIVE = ['26', '21', '16', '11', '06'].map((day) => `when substr(day, 9) >= '${day}' then '${day}'`)

/** The first day of the total that holds `day`. Only codes have totals that are longer than a day. */
const STARTS = {
  day: 'day',
  five_days: `substr(day, 1, 8) || case ${FIRST_OF_FIVE.join(' ')} else '01' end`,
  month: "substr(day, 1, 8) || '01'",
  half_year: "substr(day, 1, 5) || case when substr(day, 6) < '07' then '01-01' else '07-01' end",
}

const moveVoids = (kind: keyof typeof PARTS, unit: keyof typeof STARTS): string => `insert into discount_totals
  (kind, unit, starts_on, key, slot, orders, order_poisha, discount_poisha, voided_order_poisha, voided_poisha)
  with early as (${EARLY_VOIDS}), parts as (${PARTS[kind]})
  select '${kind}', '${unit}', ${STARTS[unit]}, key, 0, 0, 0, 0, sum(billed), sum(given) from (
    select date as day, key, billed, given from parts
    union all
    select voided_on, key, -billed, -given from parts
  ) as moves where true group by 3, 4
  on conflict (kind, unit, starts_on, key, slot) do update set
    voided_order_poisha = discount_totals.voided_order_poisha + excluded.voided_order_poisha,
    voided_poisha = discount_totals.voided_poisha + excluded.voided_poisha`

export function billingPeriods({ engine }: Database): string[] {
  const isPostgres = engine === 'postgres'

  return [
    `alter table orders add column period_start ${isPostgres ? 'text collate "C"' : 'text'}`,
    'alter table order_discounts add column covered_months integer',

    ...(isPostgres ? ['set local enable_seqscan = on'] : []),
    ...(['all', 'code', 'batch', 'plan'] as const).map((kind) => moveVoids(kind, 'day')),
    ...(['five_days', 'month', 'half_year'] as const).map((unit) => moveVoids('code', unit)),
    'drop index orders_voided',
    `create index orders_by_void_day on orders ((case when voided_on < date then date else voided_on end))
      where status = 'voided'`,
  ]
}
