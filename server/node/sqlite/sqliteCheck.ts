import { DatabaseSync } from '@photostructure/sqlite'

/** Reads every page and index of a backup. */
export function checkSqliteCopy(file: string): void {
  const sqlite = new DatabaseSync(file, { readOnly: true })
  try {
    const { integrity_check: verdict } = sqlite.prepare('pragma integrity_check(1)').get()
    if (verdict !== 'ok') throw new Error(String(verdict))
    if (!sqlite.prepare("select 1 from sqlite_master where name = 'kysely_migration'").get())
      throw new Error('It holds no Discount Desk database.')
  } finally {
    sqlite.close()
  }
}
