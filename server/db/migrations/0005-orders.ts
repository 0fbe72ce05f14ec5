// One table held redemptions and their renewals. Each of its rows becomes an order with one line, under the same id.
// What is written here is fixed, so it shares nothing with the rules in src/domain.
import type { Database } from '../database'

/** Minutes ahead of UTC. SQLite knows no time zones, so past voids are dated by the offset that the zone has now. */
function offsetOf(timeZone: string): number {
  const name = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }).format()
  const [, sign = '+', hours = '0', minutes = '0'] = /GMT([+-])(\d+):(\d+)/.exec(name) ?? []
  return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes))
}

export function orders({ engine }: Database, timeZone: string): string[] {
  const isPostgres = engine === 'postgres'
  const int = isPostgres ? 'bigint' : 'integer'
  const key = isPostgres ? 'text collate "C"' : 'text'
  const withoutRowid = isPostgres ? '' : 'without rowid'

  const read = isPostgres
    ? {
        voidedOrder: "changes::json #>> '{order_id,old}'",
        voidDay: `to_char(at::timestamptz at time zone 'UTC' + interval '${offsetOf(timeZone)} minutes', 'YYYY-MM-DD')`,
        invoiceDate: 'old.request::json ->> 2',
        monthsEnd: "to_char(day::date + duration_value * interval '1 month', 'YYYY-MM-DD')",
      }
    : {
        voidedOrder: "json_extract(changes, '$.order_id.old')",
        voidDay: `date(at, '${offsetOf(timeZone)} minutes')`,
        invoiceDate: "json_extract(old.request, '$[2]')",
        monthsEnd: "date(day, duration_value || ' months', 'floor')",
      }
  const displayCode = "case when source = 'api' then 'excode_' || substr(code, 8) else code end"

  return [
    // Whole tables are read here, which no other query does.
    ...(isPostgres ? ['set local enable_seqscan = on'] : []),

    "alter table codes add column plans text not null default '[]'",
    'alter table codes add column first_order_only integer not null default 0',
    `alter table codes add column budget_poisha ${int}`,
    'alter table codes add column combinable integer not null default 0',
    `alter table codes add column given_poisha ${int} not null default 0`,
    `alter table codes add column held_until ${key}`,

    `create table void_days (order_id ${key} primary key, day text not null)`,
    `insert into void_days select ${read.voidedOrder}, min(${read.voidDay}) from audit
      where action = 'redemption_voided' group by 1`,

    `create table new_orders (id ${int} not null primary key, order_id ${key} not null,
      company_id ${key} not null, marked_company_id text, company_is_number integer not null, subscription_id ${key},
      date ${key} not null, period_months integer not null, first_order integer not null,
      mid_cycle integer not null, cycle_order_pk ${int},
      amount_poisha ${int} not null, discount_poisha ${int} not null,
      status text not null, hold_until ${key}, applied_at text, voided_on ${key}, created_at text not null,
      skipped text not null, request text not null,
      check (discount_poisha between 0 and amount_poisha))`,
    `insert into new_orders select old.id, old.order_id, company_id, marked_company_id, company_is_number, null,
      case when redemption_id is null then old.day else coalesce(${read.invoiceDate}, old.day) end, 1, 0, 0, null,
      amount_poisha, discount_poisha, case when status = 'voided' then 'voided' else 'applied' end, null, created_at,
      case when status = 'voided'
        then coalesce((select day from void_days where void_days.order_id = old.order_id), old.day) end,
      created_at,
      case when reason is null then '[]' else '[{"code":"' || (select ${displayCode} from codes where id = code_id)
        || '","redemptionId":' || redemption_id || ',"reason":"' || reason || '"}]' end,
      request from orders as old`,

    `create table order_lines (order_pk ${int} not null, position integer not null, line_id text, plan ${key},
      amount_poisha ${int} not null, discount_poisha ${int} not null,
      primary key (order_pk, position), check (discount_poisha between 0 and amount_poisha)) ${withoutRowid}`,
    'insert into order_lines select id, 0, null, null, amount_poisha, discount_poisha from orders',

    `create table order_discounts (order_pk ${int} not null, position integer not null,
      redemption_id ${int} not null, code_id ${int} not null, discount_code text not null, company_id ${key} not null,
      is_claim integer not null, spends integer not null, order_poisha ${int} not null, discount_poisha ${int} not null,
      shares text not null, counted_on ${key}, held_until ${key}, primary key (order_pk, position)) ${withoutRowid}`,
    `insert into order_discounts select old.id, 0, coalesce(redemption_id, old.id), code_id, ${displayCode}, company_id,
      case when redemption_id is null then 1 else 0 end, 1, amount_poisha, discount_poisha,
      '[' || discount_poisha || ']', case when old.status <> 'voided' then day end, null
      from orders as old cross join codes where codes.id = code_id and reason is null`,

    `create table redemptions (id ${int} not null primary key, code_id ${int} not null, discount_code text not null,
      company_id ${key} not null, marked_company_id text, company_is_number integer not null, subscription_id ${key},
      order_pk ${int}, status text not null, invoices integer not null, starts_on ${key}, runs_until ${key},
      cancelled_at text, day ${key} not null, created_at text not null)`,
    `insert into redemptions select old.id, code_id, ${displayCode}, company_id, marked_company_id, company_is_number,
      null, old.id, old.status, case when old.status = 'voided' then invoices - 1 else invoices end, day,
      case when old.status <> 'applied' or discount_type <> 'introductory_period' then null
        when duration_type = 'months' then ${read.monthsEnd}
        when duration_type is null or invoices < duration_value then '9999-12-31' end,
      null, day, old.created_at
      from orders as old cross join codes where codes.id = code_id and redemption_id is null`,

    `update codes set given_poisha = given from (select code_id, sum(discount_poisha) as given from order_discounts
      where counted_on is not null group by code_id) as totals where codes.id = code_id`,

    'drop table void_days',
    'drop table orders',
    'alter table new_orders rename to orders',
    ...(isPostgres ? ['order_ids', 'redemption_ids'] : []).flatMap((sequence) => [
      `create sequence ${sequence}`,
      `select setval('${sequence}', coalesce(max(id), 0) + 1, false) from orders`,
    ]),

    'create unique index orders_by_order_id on orders (order_id)',
    'create index orders_by_company on orders (company_id, id)',
    'create index orders_by_date on orders (date, id)',
    "create index orders_by_status on orders (status, id) where status <> 'applied'",
    "create index orders_held on orders (hold_until) where status = 'held'",

    'create index discounts_by_code on order_discounts (code_id, order_pk)',
    'create index discounts_by_redemption on order_discounts (redemption_id)',
    'create index discounts_given on order_discounts (counted_on, discount_poisha) where counted_on is not null',
    'create index holds_by_code on order_discounts (code_id, held_until) where held_until is not null',
    'create index holds_by_company on order_discounts (company_id, held_until) where held_until is not null',

    'create index redemptions_by_code on redemptions (code_id, id)',
    'create index redemptions_by_company on redemptions (company_id, id)',
    'create index redemptions_running on redemptions (company_id, runs_until) where runs_until is not null',
    ...(isPostgres ? ['analyze orders, order_lines, order_discounts, redemptions'] : []),
  ]
}
