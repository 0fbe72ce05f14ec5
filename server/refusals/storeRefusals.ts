// Adds refused attempts to their table, in bounded space. Past a limit they are still counted, in a row that leaves out
// the code or the company.
import { sql } from 'kysely'
import { REFUSAL_DAYS_KEPT } from '@/domain/orders/refusedAttempts'
import { dateIn } from '@/domain/shared/calendar'
import { addDays } from '@/domain/shared/dateMath'
import type { Services } from '../context'
import { advisoryLock, countOf, type Database, type Sql } from '../db/database'
import { elementsOf, insertStatements, runTogether } from '../db/statements'
import type { Row } from '../db/tables'

export type RefusalRow = Row<'refusals'>

/** By `keyOf`. */
export type RefusalRows = Map<string, RefusalRow>

/** Past so many rows in a day, a company's unknown codes share one. */
const MOST_ROWS_OF_A_COMPANY = 200

/**
 * Past so many rows in a day, companies share them. Unknown codes from unknown companies give way first, so that a flood
 * of guesses does not hide a real company's trouble, or a real code's.
 */
const MOST_ROWS = { ofStrangersGuessing: 5000, inAll: 25_000 }

// No stored text has a NUL.
export const keyOf = (row: RefusalRow): string => `${row.company_id}\0${row.day}\0${row.discount_code}\0${row.reason}`

export function addRefusal(rows: RefusalRows, row: RefusalRow): void {
  const key = keyOf(row)
  const earlier = rows.get(key)
  const latest = earlier && earlier.last_at > row.last_at ? earlier : row
  rows.set(key, earlier ? { ...latest, count: earlier.count + row.count } : row)
}

const ofAnyUnknownCode = (row: RefusalRow): RefusalRow => (row.code_id === null ? { ...row, discount_code: '' } : row)

export const ofAnyCompany = (row: RefusalRow): RefusalRow => ({ ...ofAnyUnknownCode(row), company_id: '' })

interface Stored {
  /** The company's rows of that day. */
  company_rows: number
  is_seen: number
}

async function readCompanies(db: Database, tx: Sql, day: string, ids: string[]): Promise<Map<string, Stored>> {
  const { rows } = await sql<Stored & { id: string }>`select value ->> 0 as id,
      (select count(*) from refusals where company_id = value ->> 0 and day = ${day}) as company_rows,
      (select count(*) from customers where company_id = value ->> 0) as is_seen
    from ${elementsOf(
      db,
      ids.map((id) => [id]),
    )}`.execute(tx)
  return new Map(rows.map((row) => [row.id, row]))
}

async function findStored(db: Database, tx: Sql, day: string, rows: readonly RefusalRow[]): Promise<Set<RefusalRow>> {
  const keys = rows.map((row, index) => [index, row.company_id, row.discount_code, row.reason])
  const found = await sql<{ place: number }>`select cast(value ->> 0 as integer) as place from ${elementsOf(db, keys)}
    where (select count(*) from refusals where company_id = value ->> 1 and day = ${day}
      and discount_code = value ->> 2 and reason = value ->> 3) > 0`.execute(tx)
  return new Set(found.rows.flatMap(({ place }) => rows[place] ?? []))
}

/** These rows of one day, with those that there is no room for folded into shared ones. */
async function withinLimits(db: Database, tx: Sql, day: string, rows: readonly RefusalRow[]): Promise<RefusalRow[]> {
  const companies = await readCompanies(db, tx, day, [...new Set(rows.map(({ company_id }) => company_id))])
  const mayBeStored = rows.filter(({ company_id }) => companies.get(company_id)?.company_rows)
  const stored = await findStored(db, tx, day, mayBeStored)
  let dayRows = await countOf(tx.selectFrom('refusals').where('day', '=', day))

  function place(row: RefusalRow): RefusalRow {
    const company = companies.get(row.company_id)
    if (!company || stored.has(row)) return row
    const isUnknownCode = row.code_id === null
    const isDayFull = dayRows >= (isUnknownCode && !company.is_seen ? MOST_ROWS.ofStrangersGuessing : MOST_ROWS.inAll)
    // A company that has a row already may always have one more, for its unknown codes together.
    if (isUnknownCode && company.company_rows >= (isDayFull ? 1 : MOST_ROWS_OF_A_COMPANY)) return ofAnyUnknownCode(row)
    if (isDayFull) return ofAnyCompany(row)
    company.company_rows++
    dayRows++
    return row
  }
  const placed: RefusalRows = new Map()
  for (const row of rows) addRefusal(placed, place(row))
  return [...placed.values()]
}

const ADD_ON_CONFLICT = `on conflict (company_id, day, discount_code, reason) do update set
  count = refusals.count + excluded.count, code_id = excluded.code_id,
  last_at = case when excluded.last_at > refusals.last_at then excluded.last_at else refusals.last_at end`

export const storeRefusals = (db: Database, rows: readonly RefusalRow[]): Promise<void> =>
  db.write(async (tx) => {
    // Instances take turns, so that the limits hold for them all together.
    await advisoryLock(db, tx, 'refusals')
    for (const day of new Set(rows.map((row) => row.day))) {
      const ofDay = rows.filter((row) => row.day === day)
      const placed = await withinLimits(db, tx, day, ofDay)
      await runTogether(db, tx, insertStatements(db, 'refusals', placed, ADD_ON_CONFLICT))
    }
  }, 'short')

export const firstDayKept = (today: string): string => addDays(today, -REFUSAL_DAYS_KEPT)

/** Deletes a day at a time, so that checkout can write in between. */
export async function removeOldRefusals({ db, timeZone, clock }: Services): Promise<void> {
  const today = dateIn(timeZone, clock())
  const old = db.reader.selectFrom('refusals').select('day').distinct().where('day', '<', firstDayKept(today))
  for (const { day } of await old.execute())
    await db.write((tx) => tx.deleteFrom('refusals').where('day', '=', day).execute())
}
