// Searching codes by part of their code or name. Both databases have a trigram index for it: pg_trgm on PostgreSQL, and
// the FTS5 table `code_search` on SQLite.
import { sql, type RawBuilder } from 'kysely'
import { searchTerms } from '@/domain/codes/listQuery'
import type { Database, Sql } from './database'

const anyOf = (conditions: RawBuilder<unknown>[]): RawBuilder<boolean> => sql`(${sql.join(conditions, sql` or `)})`

/** Whether a row's code or name contains any of the text's `searchTerms`. This uses no index. */
export function containsText({ engine }: Database, sought: string): RawBuilder<boolean> {
  const position = sql.raw(engine === 'postgres' ? 'strpos' : 'instr')
  return anyOf(
    searchTerms(sought).map((term) => sql`${position}(name_key, ${term}) > 0 or ${position}(lower(code), ${term}) > 0`),
  )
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

/** The codes that contain the text, found through the trigram index when the text is long enough for it. */
export function searchSource(db: Database, sought: string): SearchSource {
  const scan = { from: sql`codes`, where: containsText(db, sought), id: sql<number>`codes.id` }
  const terms = searchTerms(sought)
  const trigrams = terms.map(trigramsOf)
  if (!db.hasTrigrams || trigrams.some(({ length }) => length === 0)) return scan

  if (db.engine === 'postgres') {
    const patterns = terms.map((term) => `%${term.replace(/[\\%_]/g, '\\$&')}%`)
    const isLike = anyOf(patterns.map((pattern) => sql`(lower(code) || ' ' || name_key) like ${pattern}`))
    return { ...scan, where: sql`${isLike} and ${scan.where}` }
  }
  const everyTrigram = trigrams
    .map((ofTerm) => ofTerm.map((trigram) => `"${trigram.replaceAll('"', '""')}"`).join(' '))
    .join(' OR ')
  return {
    from: sql`code_search cross join codes on codes.id = code_search.rowid`,
    where: sql`code_search match ${everyTrigram} and ${scan.where}`,
    id: sql`code_search.rowid`,
  }
}

/**
 * Adds new codes to SQLite's index. Triggers keep it up to date after that, but one on every insert would double the
 * time of a batch.
 */
export async function addToSearchIndex(db: Database, tx: Sql, firstId: number, lastId: number): Promise<void> {
  if (db.engine !== 'sqlite' || !db.hasTrigrams) return
  await sql`insert into code_search (rowid, text)
    select id, lower(code) || ' ' || name_key from codes where id between ${firstId} and ${lastId}`.execute(tx)
}

/** Runs a large insert. PostgreSQL then merges its trigrams into the index once at the end, and not every 4 MB. */
export async function withDeferredSearchIndex(db: Database, tx: Sql, insert: () => Promise<void>): Promise<void> {
  if (db.engine !== 'postgres') return insert()
  await sql`select set_config(name, '128MB', true) from unnest(array['gin_pending_list_limit', 'maintenance_work_mem']) as name`.execute(
    tx,
  )
  await insert()
  // Only the index's owner may ask for this. For anyone else, autovacuum does it a little later.
  await sql`select gin_clean_pending_list(oid) from pg_class where oid = 'codes_search'::regclass and pg_has_role(relowner, 'usage')`.execute(
    tx,
  )
}
