import { CompiledQuery, type Compilable } from 'kysely'
import type { Database, Engine, Sql } from './database'

/** A name for each precompiled statement, under which PostgreSQL keeps its plan. */
export const statementNames = new Map<string, string>()

const MARK = '\0'

// Stands in for the arguments while a query is built, and leaves each one's name where its value will go.
const placeholders = new Proxy({}, { get: (_target, name) => MARK + String(name) })

/** One statement for PostgreSQL, since a trip to it costs more than a small write. The last query gives the rows. */
function joined(queries: CompiledQuery[]): CompiledQuery {
  const parameters: unknown[] = []
  const texts = queries.map((query) => {
    const before = parameters.push(...query.parameters) - query.parameters.length
    return query.sql.replace(/\$(\d+)/g, (_match, number: string) => `$${before + Number(number)}`)
  })
  const earlier = texts.slice(0, -1).map((text, index) => `step${index} as (${text})`)
  return CompiledQuery.raw(`${earlier.length > 0 ? `with ${earlier} ` : ''}${texts.at(-1)}`, parameters)
}

/**
 * For the few queries that every redemption runs: building and planning them each time costs more than running them.
 * `build` is called once, so it may only pass its arguments on, and never look at them. If it gives several queries,
 * none may depend on another's effect.
 */
export function precompiled<Args extends object, Result>(
  build: (from: Sql, args: Args, db: Database) => Compilable<Result> | [...Compilable[], Compilable<Result>],
): (db: Database, from: Sql, args: Args) => Promise<Result[]> {
  const compiled: Partial<Record<Engine, CompiledQuery[]>> = {}

  function compile(db: Database): CompiledQuery[] {
    const queries = [build(db.reader, placeholders as Args, db)].flat().map((query) => query.compile())
    if (db.engine === 'sqlite') return queries
    const query = joined(queries)
    if (!statementNames.has(query.sql)) statementNames.set(query.sql, `desk${statementNames.size}`)
    return [query]
  }

  return async (db, from, args) => {
    const filled = (value: unknown): unknown =>
      typeof value === 'string' && value.startsWith(MARK) ? args[value.slice(1) as keyof Args] : value
    let rows: unknown[] = []
    for (const query of (compiled[db.engine] ??= compile(db)))
      ({ rows } = await from.executeQuery({ ...query, parameters: query.parameters.map(filled) }))
    return rows as Result[]
  }
}
