import { CODE_COLUMNS } from '../db/columns'
import { yieldToEventLoop, chunksOf, isAmong, forUpdate, type Database, type Sql } from '../db/database'
import type { Row } from '../db/tables'
import { notFound, serverMessage } from '../HttpError'

export async function findCode(from: Sql, id: number): Promise<Row<'codes'>> {
  const row = await from.selectFrom('codes').select(CODE_COLUMNS).where('id', '=', id).executeTakeFirst()
  if (!row) throw notFound(serverMessage('error.codeNotFound'))
  return row
}

/** Reads a code under its row lock. Take it before any work that depends on the code's terms or usage. */
export async function lockCode(db: Database, tx: Sql, id: number): Promise<Row<'codes'>> {
  const row = await forUpdate(db, tx.selectFrom('codes').select(CODE_COLUMNS).where('id', '=', id)).executeTakeFirst()
  if (!row) throw notFound(serverMessage('error.codeNotFound'))
  return row
}

/** Which of these spellings, given in capitals, already belong to a code. */
export async function findTakenCodes(db: Database, from: Sql, codes: readonly string[]): Promise<Set<string>> {
  const taken = new Set<string>()
  for (const chunk of chunksOf(codes, 5000)) {
    for (const { code } of await from
      .selectFrom('codes')
      .select('code')
      .where(isAmong(db, 'code', chunk))
      .execute())
      taken.add(code)
    await yieldToEventLoop()
  }
  return taken
}
