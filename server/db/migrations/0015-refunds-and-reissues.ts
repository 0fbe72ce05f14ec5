// Adds refunds, and what ties a reissued order to the one that it replaces. No stored row changes.
import type { Database } from '../database'

export function refundsAndReissues({ engine }: Database): string[] {
  const isPostgres = engine === 'postgres'
  const int = isPostgres ? 'bigint' : 'integer'
  const key = isPostgres ? 'text collate "C"' : 'text'
  const withoutRowid = isPostgres ? '' : 'without rowid'

  return [
    'alter table orders add column refund_count integer not null default 0',
    ...['replaces', 'replaced_by', 'period_date', 'reported_on'].map(
      (column) => `alter table orders add column ${column} ${key}`,
    ),
    'create index orders_by_report_day on orders (reported_on) where reported_on is not null',

    `create table refunds (order_pk ${int} not null, number integer not null, refund_id ${key} not null,
      company_id ${key} not null, amount_poisha ${int} not null, discount_poisha ${int} not null,
      line_amounts text not null, counted_on ${key} not null, created_at text not null, request text not null,
      primary key (order_pk, number), check (discount_poisha between 0 and amount_poisha)) ${withoutRowid}`,
    'create unique index refunds_by_refund_id on refunds (refund_id)',
    'create index refunds_by_day on refunds (counted_on)',

    `create table refund_shares (order_pk ${int} not null, number integer not null,
      discount_position integer not null, line_position integer not null, poisha ${int} not null,
      primary key (order_pk, number, discount_position, line_position), check (poisha > 0)) ${withoutRowid}`,
  ]
}
