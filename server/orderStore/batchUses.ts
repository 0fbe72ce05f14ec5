import { sql } from 'kysely'
import type { BatchTaken } from '@/domain/orders/batchLimit'
import type { Database, Sql } from '../db/database'
import { isVisibleRedemption } from '../db/fragments'
import { runPrepared } from '../db/statements'

/** The codes of a batch that a company has redeemed, apart from its holds. The company's lock guards this. */
export async function loadBatchTaken(
  db: Database,
  from: Sql,
  batch: Omit<BatchTaken, 'codeIds'>,
  companyId: string,
): Promise<BatchTaken> {
  // A subquery and not a join, which PostgreSQL may turn into a walk over the batch.
  const statement = sql<{ code_id: number }>`select code_id from redemptions
    where company_id = ${companyId} and status in ('applied', 'cancelled') and ${isVisibleRedemption(db)}
      and (select batch_id from codes where codes.id = code_id) = ${batch.id}`
  return { ...batch, codeIds: (await runPrepared(db, from, statement)).map(({ code_id }) => code_id) }
}
