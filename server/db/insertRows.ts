// The bulk insert, for batches and imports. It writes its SQL itself: for 100,000 rows, the query builder would take
// longer than the database. Built on `insertStatements`, a batch on SQLite made checkout wait 2.3 times as long.
import { CompiledQuery } from 'kysely'
import { yieldToEventLoop, chunksOf, type Database, type Engine, type Sql } from './database'
import type { NewRow, Tables } from './tables'

type AnyRow = Record<string, unknown>

/** A value that every row shares is sent once. */
interface Shape {
  table: string
  shared: string[]
  sharedValues: unknown[]
  varying: string[]
}

const marks = (count: number): string[] => Array<string>(count).fill('?')

function onSqlite({ table, shared, sharedValues, varying }: Shape, rows: readonly AnyRow[]): CompiledQuery {
  const values = [...sharedValues]
  for (const row of rows) for (const column of varying) values.push(row[column])
  const selected = [...marks(shared.length), ...varying.map((_name, index) => `column${index + 1}`)]
  const tuples = Array<string>(rows.length).fill(`(${marks(varying.length)})`)
  // "or fail" spares SQLite a journal of its own for the statement. An error rolls back the transaction anyway.
  return CompiledQuery.raw(
    `insert or fail into ${table} (${[...shared, ...varying]}) select ${selected} from (values ${tuples})`,
    values,
  )
}

function onPostgres({ table, shared, sharedValues, varying }: Shape, rows: readonly AnyRow[]): CompiledQuery {
  const selected = [...shared.map((_name, index) => `$${index + 1}`), ...varying]
  const source = `json_populate_recordset(null::${table}, $${shared.length + 1})`
  return CompiledQuery.raw(`insert into ${table} (${[...shared, ...varying]}) select ${selected} from ${source}`, [
    ...sharedValues,
    JSON.stringify(rows, varying),
  ])
}

const ENGINES: Record<Engine, { rowsAtATime: number; statement: typeof onSqlite }> = {
  sqlite: { rowsAtATime: 500, statement: onSqlite },
  postgres: { rowsAtATime: 5000, statement: onPostgres },
}

/** Inserts rows of one shape, in their order. */
export async function insertRows<T extends keyof Tables>(
  db: Database,
  tx: Sql,
  table: T,
  newRows: readonly NewRow<T>[],
): Promise<void> {
  const rows = newRows as readonly AnyRow[]
  const [first = {}] = rows
  const columns = Object.keys(first)
  // One column always goes row by row, or there would be nothing to say how many rows there are.
  const shared = columns.slice(1).filter((column) => rows.every((row) => row[column] === first[column]))
  const shape = {
    table,
    shared,
    sharedValues: shared.map((column) => first[column]),
    varying: columns.filter((column) => !shared.includes(column)),
  }

  const { rowsAtATime, statement } = ENGINES[db.engine]
  for (const chunk of chunksOf(rows, rowsAtATime)) {
    await tx.executeQuery(statement(shape, chunk))
    if (rows.length > rowsAtATime) await yieldToEventLoop()
  }
}
