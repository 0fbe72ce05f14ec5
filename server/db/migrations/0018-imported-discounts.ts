// An imported discount takes a use whatever its code's cap, so `usage_count` may now exceed `number_cap`.
import type { Database } from '../database'

// SQLite cannot drop an unnamed check. Its manual allows editing the table's text instead, as no row changes. That
// spares copying every code and building its indexes again.
const ON_SQLITE = [
  'pragma writable_schema = on',
  `update sqlite_master set sql = replace(sql, 'usage_count between 0 and number_cap', 'usage_count >= 0')
    where type = 'table' and name = 'codes'`,
  'pragma writable_schema = reset',
  // A change of schema after the edit also makes every other connection read it again.
  `create table staged_redemptions (id integer primary key check (id = 1),
    first_id integer not null, last_id integer not null, token text not null)`,
]

// Every row has passed the stricter check, so none needs reading.
const ON_POSTGRES = [
  'alter table codes drop constraint codes_check, add constraint codes_check check (usage_count >= 0) not valid',
]

export function importedDiscounts({ engine }: Database): string[] {
  const isPostgres = engine === 'postgres'
  return [
    ...(isPostgres ? ON_POSTGRES : ON_SQLITE),
    `alter table redemptions add column imported_poisha ${isPostgres ? 'bigint' : 'integer'}`,
    'alter table redemptions add column invoice_limit integer',
    'alter table redemptions add column ends_on text',
  ]
}
