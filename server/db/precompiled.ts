import type { Compilable, CompiledQuery } from 'kysely'
import type { Database, Engine, Sql } from './database'

/** A name for each precompiled statement, under which PostgreSQL keeps its plan. */
export const statementNames = new Map<string, string>()

const MARK = '\0'

// Stands in for the arguments while a query is built, and leaves each one's name where its value will go.
const placeholders = new Proxy({}, { get: (_target, name) => MARK + String(name) })

/**
 * For the few queries that every redemption runs: building and planning them each time costs more than running them.
 * `build` is called once, so it may only pass its arguments on, and never look at them.
 */
export function precompiled<Args extends object, Result>(
  build: (from: Sql, args: Args, db: Database) => Compilable<Result>,
): (db: Database, from: Sql, args: Args) => Promise<Result[]> {
  const compiled: Partial<Record<Engine, { query: CompiledQuery<Result>; names: (keyof Args | undefined)[] }>> = {}

  function compile(db: Database): { query: CompiledQuery<Result>; names: (keyof Args | undefined)[] } {
    const query = build(db.reader, placeholders as Args, db).compile()
    if (!statementNames.has(query.sql)) statementNames.set(query.sql, `desk${statementNames.size}`)
    const nameIn = (value: unknown): keyof Args | undefined =>
      typeof value === 'string' && value.startsWith(MARK) ? (value.slice(1) as keyof Args) : undefined
    return { query, names: query.parameters.map(nameIn) }
  }

  return async (db, from, args) => {
    const { query, names } = (compiled[db.engine] ??= compile(db))
    const parameters = names.map((name, index) => (name ? args[name] : query.parameters[index]))
    return (await from.executeQuery<Result>({ ...query, parameters })).rows
  }
}
