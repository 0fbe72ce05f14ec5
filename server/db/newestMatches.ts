// The panel's usual search on PostgreSQL: newest first, and counted up to a limit.
//
// PostgreSQL's trigram index gives its matches in no order, so the plain query reads and sorts them all. This first
// samples the codes to guess how far back the newest matches reach, and reads only those. A wrong guess costs time, and
// never changes the answer. With 400,000 matches among a million codes, this takes 13 ms and the plain query 505 ms.
import { sql, type RawBuilder } from 'kysely'
import { containsText, searchSource } from './codeSearch'
import type { Database, Page } from './database'
import { withOptimizationFence } from './subqueries'

/** SQLite has no need of it: its index gives matches in order of id, and so can stop at the page. */
export const needsSampledSearch = ({ engine }: Database): boolean => engine === 'postgres'

export interface Search {
  text: string
  /** The rest of the filter, as a condition on a code's `group_id`. */
  isInScope: RawBuilder<boolean>
}

/**
 * A sample is every Nth id. The coarse one comes first, and spares a narrow search the fine one. They are primes, so
 * that they do not fall in step with a pattern in the codes.
 */
const SAMPLE_EVERY = { coarse: 7993, fine: 997 }
/** How many more sampled matches to go back by than the limit calls for, since a sample is only a guess. */
const SPARE_MATCHES = 4
/** Up to this many codes, checking each is quicker than asking the index. */
const MOST_CODES_TO_SCAN = 20_000

const LAST_ID = sql`(select max(id) from codes)`

interface IdRange {
  first: number
  last: number
}

/** The newest codes that probably include `wanted` matches. Undefined if there seem to be fewer in all. */
async function guessRange(db: Database, { text, isInScope }: Search, wanted: number): Promise<IdRange | undefined> {
  const sampledMatches = (every: number): RawBuilder<unknown> => sql`select sampled
    from generate_series(${LAST_ID}, 1, ${sql.lit(-every)}) as sampled,
      lateral (${withOptimizationFence(db, sql`select group_id, code, name_key from codes where id = sampled`)}) as code
    where ${containsText(db, text)}`
  const farEnoughBack = sql`${sampledMatches(SAMPLE_EVERY.fine)} and ${isInScope}
    limit 1 offset ${Math.floor(wanted / SAMPLE_EVERY.fine) + SPARE_MATCHES - 1}`
  const { rows } = await sql<IdRange | { first: null }>`select ${LAST_ID} as last,
    case when exists (${sampledMatches(SAMPLE_EVERY.coarse)}) then (${farEnoughBack}) end as first`.execute(db.reader)
  return rows.find((row) => row.first !== null)
}

function allMatches(db: Database, { text, isInScope }: Search): RawBuilder<unknown> {
  const { from, where } = searchSource(db, text)
  return sql`select id from ${from} where ${where} and ${isInScope}`
}

function matchesInRange(db: Database, search: Search, { first, last }: IdRange): RawBuilder<unknown> {
  if (last - first <= MOST_CODES_TO_SCAN)
    return sql`select id from codes where id >= ${first} and ${containsText(db, search.text)} and ${search.isInScope}`
  // The redundant "or" forces a bitmap scan of the ids, which rules out older matches before their rows are read.
  // The subqueries hide the range's ends, so that the planner takes it for a narrow one and always uses it.
  return sql`${allMatches(db, search)}
    and (id between (select cast(${first} as bigint)) and ${LAST_ID} or id = ${first})`
}

/** A page of ids, newest first, and the number of matches up to `limit`, which must lie past that page. */
export async function newestMatches(
  db: Database,
  search: Search,
  { offset, size, limit }: { offset: number; size: number; limit: number },
): Promise<Page<number>> {
  async function readPage(matches: RawBuilder<unknown>): Promise<Page<number>> {
    const { rows } = await sql<Page<number>>`select count(*) as total,
        coalesce(to_json((array_agg(id order by id desc))[${sql.lit(offset + 1)}:${sql.lit(offset + size)}]), '[]') as items
      from (select id from (${withOptimizationFence(db, matches)}) as found
        order by id desc limit ${limit}) as newest`.execute(db.reader)
    return rows[0] as Page<number>
  }

  const range = await guessRange(db, search, limit)
  const newest = range && (await readPage(matchesInRange(db, search, range)))
  return newest?.total === limit ? newest : readPage(allMatches(db, search))
}
