// Company ids that differ only in invisible marks become one company. A code's own list stays as it is, since it is
// compared without the marks. What is written here is fixed, so it shares nothing with the rules in src/domain.
import type { Database } from '../database'

/** Default-ignorable and format characters. */
export const MARKS =
  '\xad\u034f\u0600-\u0605\u061c\u06dd\u070f\u0890-\u0891\u08e2\u115f-\u1160\u17b4-\u17b5\u180b-\u180f\u200b-\u200f' +
  '\u202a-\u202e\u2060-\u206f\u3164\ufe00-\ufe0f\ufeff\uffa0\ufff0-\ufffb\u{110bd}\u{110cd}\u{13430}-\u{1343f}' +
  '\u{1bca0}-\u{1bca3}\u{1d173}-\u{1d17a}\u{e0000}-\u{e0fff}'

/** What JavaScript trims. A mark may have hidden one of these from it. */
export const SPACES =
  '\t\n\v\f\r \xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000'

const POSTGRES_IS_MARKED = `company_id ~ '[${MARKS}]'`
const SQLITE_IS_MARKED = `company_id glob '*[${MARKS}]*'`

const POSTGRES_IDS = `select distinct company_id, btrim(regexp_replace(company_id, '[${MARKS}]', '', 'g'), '${SPACES}')
  from company_uses where ${POSTGRES_IS_MARKED}`

// SQLite cannot replace by pattern, so this copies each id a character at a time.
const SQLITE_IDS = `with recursive copying (marked, rest, plain) as (
    select distinct company_id, company_id, '' from company_uses where ${SQLITE_IS_MARKED}
    union all
    select marked, substr(rest, 2), plain || case when rest glob '[${MARKS}]*' then '' else substr(rest, 1, 1) end
    from copying where rest <> '')
  select marked, trim(plain, '${SPACES}') from copying where rest = ''`

export function companyMarks({ engine }: Database): string[] {
  const isPostgres = engine === 'postgres'
  const key = isPostgres ? 'text collate "C"' : 'text'
  // No index of company_uses starts with the company, so a join to it could read the whole table for each marked id.
  const isMarked = isPostgres ? POSTGRES_IS_MARKED : SQLITE_IS_MARKED
  return [
    `create table marked_ids (marked ${key} primary key, plain ${key} not null)`,
    `insert into marked_ids ${isPostgres ? POSTGRES_IDS : SQLITE_IDS}`,

    'alter table orders add column marked_company_id text',
    'update orders set marked_company_id = marked, company_id = plain from marked_ids where company_id = marked',

    `create table merged_uses as select code_id, (select plain from marked_ids where marked = company_id) as plain,
      sum(uses) as uses from company_uses where ${isMarked} group by 1, 2`,
    `delete from company_uses where ${isMarked}`,
    // Without a "where", SQLite would read "on conflict" as part of a join.
    `insert into company_uses (code_id, company_id, uses) select code_id, plain, uses from merged_uses where true
      on conflict (code_id, company_id) do update set uses = company_uses.uses + excluded.uses`,
    `update codes set usage_count = (select count(*) from company_uses where code_id = codes.id and uses > 0)
      where id in (select code_id from merged_uses)`,

    // A code that now counts fewer companies may belong to another group. A group's key ends in its fullness.
    `create table moved_codes as
      select counted.id as code_id, group_id as old_group, new_fullness,
        substr(key, 1, length(key) - length(fullness)) || new_fullness as new_key
      from (select id, group_id, case when usage_count >= number_cap then 'full'
          when cast(usage_count as bigint) * 5 > cast(number_cap as bigint) * 4 then 'nearly' else 'open' end as new_fullness
        from codes where id in (select code_id from merged_uses)) as counted
      join code_groups on code_groups.id = group_id where fullness <> new_fullness`,
    `insert into code_groups (key, discount_type, source, batch_id, status, start_date, expiration_date, fullness, size)
      select distinct new_key, discount_type, source, batch_id, status, start_date, expiration_date, new_fullness, 0
      from moved_codes join code_groups on id = old_group where new_key not in (select key from code_groups)`,
    `update codes set group_id = (select id from code_groups where key = new_key)
      from moved_codes where codes.id = code_id`,
    `update code_groups set size = (select count(*) from codes where group_id = code_groups.id)
      where id in (select old_group from moved_codes) or key in (select new_key from moved_codes)`,

    'drop table moved_codes',
    'drop table merged_uses',
    'drop table marked_ids',
  ]
}
