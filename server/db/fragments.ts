// Pieces of SQL that the two databases spell differently, for statements that are written as `sql` templates.
import { sql } from 'kysely'
import type { Database } from './database'
import { isNotStaged } from './staged'
import type { Statement } from './statements'

/** An ending for a select, which takes its rows' locks in the order of their ids. SQLite has no row locks. */
export const forUpdateById = (db: Database): Statement =>
  sql.raw(db.engine === 'postgres' ? 'order by id for update' : '')

/** A condition on `codes` that leaves out those of an unfinished batch or import: see `staged.ts`. */
export const isVisibleCode = (db: Database): Statement<boolean> =>
  sql.raw(db.engine === 'sqlite' ? isNotStaged('codes.id', 'staged_codes') : 'true')

const IS_VISIBLE_REDEMPTION = {
  sqlite: sql.raw<boolean>(isNotStaged('redemptions.id', 'staged_redemptions')),
  postgres: sql.raw<boolean>('true'),
}

/** The same for the redemptions of an unfinished import. */
export const isVisibleRedemption = (db: Database): Statement<boolean> => IS_VISIBLE_REDEMPTION[db.engine]

/** A JSON array of these columns. */
export const jsonArray = (db: Database, columns: Statement): Statement =>
  db.engine === 'postgres' ? sql`json_build_array(${columns})` : sql`json_array(${columns})`

/** An aggregate: the text of a JSON array that has this JSON value of each row. */
export const jsonAggregate = (db: Database, value: Statement): Statement<string | null> =>
  db.engine === 'postgres' ? sql`json_agg(${value})::text` : sql`json_group_array(json(${value}))`
