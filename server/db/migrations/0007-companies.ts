// Lists the companies that have an order or are named on a code. See server/companies/namedCompanies.ts.
import type { Database } from '../database'
import { MARKS, SPACES } from './0004-company-marks'

const POSTGRES_NAMED = `select btrim(regexp_replace(named, '[${MARKS}]', '', 'g'), '${SPACES}') as company_id, list_id
  from known_lists join codes on codes.id = code_id, json_array_elements_text(companies::json) as named`

// SQLite cannot replace by pattern, so this copies an id a character at a time for as long as a mark is ahead.
const SQLITE_NAMED = `with recursive copying (list_id, plain, rest) as (
    select list_id, '', cast(value as text) from known_lists, json_each(list_key)
    union all
    select list_id, plain || case when rest glob '[${MARKS}]*' then '' else substr(rest, 1, 1) end, substr(rest, 2)
    from copying where rest glob '*[${MARKS}]*')
  select trim(plain || rest, '${SPACES}') as company_id, list_id from copying where rest not glob '*[${MARKS}]*'`

export function companies({ engine }: Database): string[] {
  const isPostgres = engine === 'postgres'
  const int = isPostgres ? 'bigint' : 'integer'
  const key = isPostgres ? 'text collate "C"' : 'text'
  const withoutRowid = isPostgres ? '' : 'without rowid'
  // A long list does not fit in one of PostgreSQL's index entries.
  const listKey = isPostgres ? "encode(sha256(convert_to(companies, 'UTF8')), 'hex')" : 'companies'
  const namesCompanies = "companies <> '[]' and source <> 'api'"

  return [
    ...(isPostgres ? ['set local enable_seqscan = on'] : []),

    `create table customers (company_id ${key} not null primary key) ${withoutRowid}`,
    // Each redemption so far came with an order.
    'insert into customers select distinct company_id from orders',

    `create table known_lists (list_key text not null primary key, code_id ${int} not null, list_id text not null)`,
    `insert into known_lists select ${listKey}, id, id || '.0' from codes where ${namesCompanies} on conflict do nothing`,

    `create table code_lists (code_id ${int} not null primary key, list_id ${key} not null)`,
    `insert into code_lists select id, (select list_id from known_lists where list_key = ${listKey})
      from codes where ${namesCompanies}`,
    'create index codes_by_list on code_lists (list_id, code_id)',

    `create table list_companies (company_id ${key} not null, list_id ${key} not null,
      primary key (company_id, list_id)) ${withoutRowid}`,
    `insert into list_companies select distinct company_id, list_id
      from (${isPostgres ? POSTGRES_NAMED : SQLITE_NAMED}) as named where company_id <> ''`,
    'create index companies_by_list on list_companies (list_id)',
    'drop table known_lists',

    `create table gifts (idempotency_key text not null primary key, request_hash text not null,
      redemption_id ${int} not null)`,
    'create index lines_by_plan on order_lines (plan, order_pk) where plan is not null',
    ...(isPostgres ? ['analyze customers, code_lists, list_companies'] : []),
  ]
}
