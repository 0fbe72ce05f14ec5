import type { Database } from '../database'

export function refusedAttempts({ engine }: Database): string[] {
  const isPostgres = engine === 'postgres'
  const int = isPostgres ? 'bigint' : 'integer'
  const key = isPostgres ? 'text collate "C"' : 'text'
  return [
    `create table refusals (company_id ${key} not null, day ${key} not null, discount_code ${key} not null,
      reason ${key} not null, code_id ${int}, count ${int} not null, last_at ${key} not null,
      primary key (company_id, day, discount_code, reason)) ${isPostgres ? '' : 'without rowid'}`,
    'create index refusals_by_day on refusals (day, last_at)',
    'create index refusals_by_code on refusals (code_id, day, last_at) where code_id is not null',
  ]
}
