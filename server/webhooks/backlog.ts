import { sql } from 'kysely'
import type { Database } from '../db/database'

/** As a literal, so that the partial index applies. */
export const IS_PENDING = sql<boolean>`status = 'pending'`

/** How many deliveries have yet to succeed or be given up, those of paused endpoints too. */
export async function webhookBacklog(db: Database): Promise<number> {
  const { total } = await db.reader
    .selectFrom('webhook_deliveries')
    .select(sql<number>`count(*)`.as('total'))
    .where(IS_PENDING)
    .where('webhook_id', 'in', db.reader.selectFrom('webhooks').select('id'))
    .executeTakeFirstOrThrow()
  return total
}
