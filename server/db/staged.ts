// On SQLite, `staged_codes` holds the ids of a large insert that is not finished. Those codes do not exist yet.
import type { Database } from './database'

/** Whether a large insert must be split into short transactions, because the database has only one writer. */
export const stagesLargeInserts = ({ engine }: Database): boolean => engine === 'sqlite'

export const isNotStaged = (column: string): string =>
  `not coalesce(${column} between (select first_id from staged_codes) and (select last_id from staged_codes), 0)`

const CODE_IDS = { codes: 'id', code_lists: 'code_id', audit: 'code_id' }

/** For each connection that only reads. A temporary view hides the table of its name, so no query can forget the rule. */
export const HIDE_STAGED = Object.entries(CODE_IDS)
  .map(([table, column]) => `create temp view ${table} as select * from main.${table} where ${isNotStaged(column)}`)
  .join('; ')
