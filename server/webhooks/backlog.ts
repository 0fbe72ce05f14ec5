import { sql, type RawBuilder } from 'kysely'
import { countOf, type Database } from '../db/database'

// As literals, so that the partial indexes apply.
export const IS_PENDING = sql<boolean>`status = 'pending'`
export const IS_FAILED = sql<boolean>`status = 'failed'`

const countDeliveries = ({ reader }: Database, hasStatus: RawBuilder<boolean>): Promise<number> =>
  countOf(
    reader
      .selectFrom('webhook_deliveries')
      .where(hasStatus)
      .where('webhook_id', 'in', reader.selectFrom('webhooks').select('id')),
  )

/** How many deliveries have yet to succeed or be given up, those of paused endpoints too. */
export const webhookBacklog = (db: Database): Promise<number> => countDeliveries(db, IS_PENDING)

/** How many were given up, and have been neither sent again nor pruned. */
export const countFailedDeliveries = (db: Database): Promise<number> => countDeliveries(db, IS_FAILED)

export const countPausedWebhooks = ({ reader }: Database): Promise<number> =>
  countOf(reader.selectFrom('webhooks').where('paused', '=', 1))
