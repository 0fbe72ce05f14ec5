// On SQLite, `staged_codes` and `staged_redemptions` hold the ids of a large insert that is not finished. Those rows do
// not exist yet.
import type { Database } from './database'

/** Whether a large insert must be split into short transactions, because the database has only one writer. */
export const stagesLargeInserts = ({ engine }: Database): boolean => engine === 'sqlite'

export const isNotStaged = (column: string, range: 'staged_codes' | 'staged_redemptions'): string =>
  `not coalesce(${column} between (select first_id from ${range}) and (select last_id from ${range}), 0)`

const VISIBLE_ROWS = {
  codes: isNotStaged('id', 'staged_codes'),
  code_lists: isNotStaged('code_id', 'staged_codes'),
  audit: isNotStaged('code_id', 'staged_codes'),
  redemptions: isNotStaged('id', 'staged_redemptions'),
}

/** For each connection that only reads. A temporary view hides the table of its name, so no query can forget the rule. */
export const HIDE_STAGED = Object.entries(VISIBLE_ROWS)
  .map(([table, condition]) => `create temp view ${table} as select * from main.${table} where ${condition}`)
  .join('; ')
