import initSqlJs, { type SqlValue } from 'sql.js'
import type { Database } from '../server/db/database'
import { migrate } from '../server/db/migrate'
import { kyselyOver } from '../server/db/sqliteDialect'

export interface BrowserDatabase extends Database {
  /** The whole database as a file. */
  save: () => Uint8Array
  /** Replaces the whole database. */
  load: (file: Uint8Array) => void
}

/** The server's database over sql.js, which is SQLite in WebAssembly. */
export async function openBrowserDatabase(wasmUrl?: string, file?: Uint8Array): Promise<BrowserDatabase> {
  const { Database: SqlJs } = await initSqlJs(wasmUrl ? { locateFile: () => wasmUrl } : {})
  let sqlite = new SqlJs(file)

  const kysely = kyselyOver({
    query(sql, parameters) {
      const [result] = sqlite.exec(sql, parameters as SqlValue[])
      const rows = result?.values.map((row) =>
        Object.fromEntries(result.columns.map((name, index) => [name, row[index]])),
      )
      return { rows: rows ?? [], numAffectedRows: BigInt(sqlite.getRowsModified()) }
    },
    begin: () => void sqlite.run('begin'),
    rollback: () => void sqlite.run('rollback'),
    close: () => sqlite.close(),
  })

  const db: BrowserDatabase = {
    engine: 'sqlite',
    hasTrigrams: false,
    reader: kysely,
    lookups: kysely,
    maintenance: kysely,
    write: (work) => kysely.transaction().execute(work),
    checkHealth: async () => {},
    isOutage: () => false,
    close: () => kysely.destroy(),
    save: () => sqlite.export(),
    load(next) {
      sqlite.close()
      sqlite = new SqlJs(next)
    },
  }
  await migrate(db)
  return db
}
