// What imported redemptions add to the companies' uses, and to the codes that they name.
import { ALERT_TYPES } from '@/domain/webhooks/events'
import { regroupAndBuildRecount } from '../../codeStore/codeCounts'
import { fullness } from '../../codeStore/groups'
import type { AppContext } from '../../context'
import { withDeferredSearchIndex } from '../../db/codeSearch'
import { CODE_COLUMNS } from '../../db/columns'
import { chunksOf, forUpdate, isAmong, yieldToEventLoop, type Database, type Sql } from '../../db/database'
import { insertStatements, type Statement } from '../../db/statements'
import type { Row } from '../../db/tables'
import { HttpError, serverMessage } from '../../HttpError'
import { ADD_USES_ON_CONFLICT } from '../../orderStore/counts'
import { fullnessAlerts } from '../../outbox/codeEvents'
import { hasSubscriber, raise } from '../../outbox/outbox'
import type { NamedCode } from './plannedDiscount'

export const ROWS_IN_A_STATEMENT = 5000

/** What the import adds to one code. */
export interface Addition {
  code: NamedCode
  redemptions: number
  poisha: number
}

export interface UsesUpsert {
  /** What it adds to each of its rows. */
  uses: number
  statement: Statement
}

/** The rows of one statement all gain the same number of uses, so a row that ends at that number had none before. */
export function buildUsesUpserts(db: Database, redemptions: readonly Row<'redemptions'>[]): UsesUpsert[] {
  const byPair = new Map<string, Row<'company_uses'>>()
  for (const { code_id, company_id } of redemptions) {
    const key = `${code_id} ${company_id}`
    byPair.set(key, { code_id, company_id, uses: (byPair.get(key)?.uses ?? 0) + 1 })
  }
  const rows = [...byPair.values()].sort((a, b) => a.code_id - b.code_id)
  return [...new Set(rows.map(({ uses }) => uses))].flatMap((uses) => {
    const alike = rows.filter((row) => row.uses === uses)
    return [...chunksOf(alike, ROWS_IN_A_STATEMENT)]
      .flatMap((chunk) =>
        insertStatements(db, 'company_uses', chunk, `${ADD_USES_ON_CONFLICT} returning code_id, uses`),
      )
      .map((statement) => ({ uses, statement }))
  })
}

/**
 * Gives how many companies are new to each code, by its id. It needs no lock on the codes: an order that would change
 * one of these rows waits for the row, and so cannot commit before the import has locked and counted its code.
 */
export async function addUses(tx: Sql, upserts: readonly UsesUpsert[]): Promise<Map<number, number>> {
  const newCompanies = new Map<number, number>()
  for (const { uses, statement } of upserts) {
    for (const row of (await statement.execute(tx)).rows as Row<'company_uses'>[])
      if (row.uses === uses) newCompanies.set(row.code_id, (newCompanies.get(row.code_id) ?? 0) + 1)
    await yieldToEventLoop()
  }
  return newCompanies
}

export interface Recount {
  before: NamedCode
  after: NamedCode
}

/** Locks the codes, and reads their counts as checkout has left them. Takes the additions in the order of their ids. */
export async function lockAndRecount(
  db: Database,
  tx: Sql,
  additions: readonly Addition[],
  newCompanies: ReadonlyMap<number, number>,
): Promise<Recount[]> {
  const recounts: Recount[] = []
  for (const chunk of chunksOf(additions, ROWS_IN_A_STATEMENT)) {
    const ids = chunk.map(({ code }) => code.id)
    const counts = tx.selectFrom('codes').select(['id', 'version', 'usage_count', 'given_poisha'])
    const rows = await forUpdate(db, counts.where(isAmong(db, 'id', ids)).orderBy('id')).execute()
    for (const [index, { code, poisha }] of chunk.entries()) {
      const row = rows[index]
      // Only PostgreSQL lets a code be edited or deleted during an import.
      if (row?.id !== code.id || row.version !== code.version)
        throw new HttpError(409, 'edit_conflict', serverMessage('server.editedDuringImport', { code: code.code }))
      const { usage_count, given_poisha } = row
      const companies = usage_count + (newCompanies.get(code.id) ?? 0)
      recounts.push({
        before: { ...code, usage_count, given_poisha },
        after: { ...code, usage_count: companies, given_poisha: given_poisha + poisha },
      })
    }
    await yieldToEventLoop()
  }
  return recounts
}

/** Call this once the new counts are stored. A batch's alerts come from the next review. */
async function raiseFullnessAlerts(ctx: AppContext, tx: Sql, recounts: readonly Recount[]): Promise<void> {
  const filling = recounts.filter(
    ({ before, after }) => after.batch_id === null && fullness(after) !== fullness(before),
  )
  if (filling.length === 0 || !(await hasSubscriber(tx, ALERT_TYPES))) return
  const beforeById = new Map(filling.map(({ before }) => [before.id, before]))
  const rows = await tx
    .selectFrom('codes')
    .select(CODE_COLUMNS)
    .where(isAmong(ctx.db, 'id', [...beforeById.keys()]))
    .orderBy('id')
    .execute()
  const changes = rows.map((after) => ({ before: { ...after, ...beforeById.get(after.id) }, after }))
  await raise(ctx, tx, fullnessAlerts(ctx, changes))
}

export async function storeRecounts(ctx: AppContext, tx: Sql, recounts: readonly Recount[]): Promise<void> {
  async function store(): Promise<void> {
    for (const chunk of chunksOf(recounts, ROWS_IN_A_STATEMENT)) {
      for (const statement of await regroupAndBuildRecount(ctx.db, tx, chunk)) await statement.execute(tx)
      await raiseFullnessAlerts(ctx, tx, chunk)
      await yieldToEventLoop()
    }
  }
  // PostgreSQL puts an updated code into every index again, as it does a new one.
  await (recounts.length > ROWS_IN_A_STATEMENT ? withDeferredSearchIndex(ctx.db, tx, store) : store())
}
