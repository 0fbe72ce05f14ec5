import { sql, type RawBuilder } from 'kysely'
import { foldText } from '@/domain/listQuery'
import type { Database } from '../db/database'

export const soughtText = (q: string): string => foldText(q.trim())

/** Whether a row's code or name holds the text, literally. Uses no index. */
export function holdsText({ engine }: Database, sought: string): RawBuilder<boolean> {
  const position = sql.raw(engine === 'postgres' ? 'strpos' : 'instr')
  return sql`(${position}(name_key, ${sought}) > 0 or ${position}(lower(code), ${sought}) > 0)`
}

function trigramsOf(text: string): string[] {
  const letters = Array.from(text)
  return [...new Set(letters.slice(2).map((_, start) => letters.slice(start, start + 3).join('')))]
}

export interface SearchSource {
  /** What to select from and a first condition on it. Both are about `codes`. */
  from: RawBuilder<unknown>
  where: RawBuilder<boolean>
  /** Sorting by this follows the index. */
  id: RawBuilder<number>
}

/** The codes that hold the text, found through the trigram index when the text is long enough for it. */
export function searchSource(db: Database, sought: string): SearchSource {
  const scan = { from: sql`codes`, where: holdsText(db, sought), id: sql<number>`codes.id` }
  const trigrams = trigramsOf(sought)
  if (!db.hasTrigrams || trigrams.length === 0) return scan

  if (db.engine === 'postgres') {
    const pattern = `%${sought.replace(/[\\%_]/g, '\\$&')}%`
    return { ...scan, where: sql`(lower(code) || ' ' || name_key) like ${pattern} and ${scan.where}` }
  }
  const everyTrigram = trigrams.map((trigram) => `"${trigram.replaceAll('"', '""')}"`).join(' ')
  return {
    from: sql`code_search cross join codes on codes.id = code_search.rowid`,
    where: sql`code_search match ${everyTrigram} and ${scan.where}`,
    id: sql`code_search.rowid`,
  }
}
