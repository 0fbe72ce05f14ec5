import { CODE_COLUMNS } from '../db/columns'
import { chunksOf, yieldToEventLoop, type Database, type Sql } from '../db/database'
import type { Row } from '../db/tables'
import { updateCodeRows } from '../db/updateCodeRows'
import { regroup } from './groups'
import { indexCompanies, unindexCompanies } from './namedCompanies'

const CODES_AT_A_TIME = 2000

interface RowEdit {
  before: Row<'codes'>
  after: Row<'codes'>
}

/** Makes a different edit to each of many codes that the caller has locked. Sets `group_id` on each `after`. */
export async function changeEachCode(db: Database, tx: Sql, edits: readonly RowEdit[]): Promise<void> {
  const sideOf = (some: readonly RowEdit[], side: keyof RowEdit): Row<'codes'>[] => some.map((edit) => edit[side])
  const groupOf = await regroup(tx, { leaving: sideOf(edits, 'before'), joining: sideOf(edits, 'after') })
  for (const chunk of chunksOf(edits, CODES_AT_A_TIME)) {
    for (const { after } of chunk) after.group_id = groupOf(after)
    // Only those that differ, because setting a column rewrites its indexes.
    const columns = CODE_COLUMNS.filter((column) => chunk.some(({ before, after }) => before[column] !== after[column]))
    await updateCodeRows(db, tx, sideOf(chunk, 'after'), columns)
    const relisted = chunk.filter(({ before, after }) => before.companies !== after.companies)
    await unindexCompanies(db, tx, sideOf(relisted, 'before'))
    await indexCompanies(db, tx, sideOf(relisted, 'after'))
    await yieldToEventLoop()
  }
}
