// JavaScript, because a worker thread loads it with no build step when the tests run the source.

/** @import { DatabaseSyncInstance, StatementSyncInstance } from '@photostructure/sqlite' */
/** @import { QueryResult } from 'kysely' */

const CACHED_STATEMENTS = 300

/**
 * The driver would bind a large whole number as a float, and cut text short at a NUL, which PostgreSQL refuses.
 * @param {unknown} value
 * @returns {unknown}
 */
function bindable(value) {
  if (typeof value === 'string' && value.includes('\0')) throw new Error('Text with a NUL character cannot be stored.')
  return Number.isInteger(value) ? BigInt(/** @type {number} */ (value)) : value
}

/**
 * Runs statements on a connection, and keeps them prepared.
 * @param {DatabaseSyncInstance} sqlite
 * @returns {(text: string, parameters: readonly unknown[]) => QueryResult<unknown>}
 */
export function queryOn(sqlite) {
  /** @type {Map<string, { statement: StatementSyncInstance, returnsRows: boolean }>} */
  const statements = new Map()

  /** @param {string} text */
  function prepare(text) {
    if (statements.size >= CACHED_STATEMENTS) statements.clear()
    const statement = sqlite.prepare(text)
    const prepared = { statement, returnsRows: statement.columns().length > 0 }
    statements.set(text, prepared)
    return prepared
  }

  return (text, parameters) => {
    const { statement, returnsRows } = statements.get(text) ?? prepare(text)
    const values = parameters.map(bindable)
    if (returnsRows) return { rows: statement.all(...values) }
    return { rows: [], numAffectedRows: BigInt(statement.run(...values).changes) }
  }
}
