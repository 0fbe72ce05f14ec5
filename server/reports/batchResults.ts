import { sql } from 'kysely'
import type { BatchResults } from '@/domain/campaigns/batch'
import { fromHundredths } from '@/domain/shared/money'
import { isAmong, sumOf, type Database } from '../db/database'

export async function withResults<T extends { id: number }>(
  db: Database,
  batches: readonly T[],
): Promise<(T & BatchResults)[]> {
  const ids = batches.map(({ id }) => id)
  // The condition of the partial index, so that it applies.
  const redeemed = await sql<{ id: number; codes: number }>`select batch_id as id, count(*) as codes from codes
    where ${isAmong(db, 'batch_id', ids)} and batch_id is not null and usage_count > 0 group by batch_id`.execute(
    db.reader,
  )
  const isWanted = isAmong(db, 'key', ids.map(String))
  const totals = await sql<{ key: string; given: number; billed: number }>`
    select key, ${sumOf('given')} as given, ${sumOf('billed')} as billed from (
      select key, discount_poisha - voided_poisha as given, order_poisha - voided_order_poisha as billed
        from discount_totals where kind = 'batch' and ${isWanted}
      union all
      select key, -discount_poisha, -order_poisha from discount_totals where kind = 'batch_refunds' and ${isWanted}
    ) as parts group by key`.execute(db.reader)
  return batches.map((batch) => {
    const total = totals.rows.find(({ key }) => key === String(batch.id))
    return {
      ...batch,
      redeemed_count: redeemed.rows.find(({ id }) => id === batch.id)?.codes ?? 0,
      discount_amount: fromHundredths(total?.given ?? 0),
      order_amount: fromHundredths(total?.billed ?? 0),
    }
  })
}
