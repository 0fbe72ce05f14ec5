import type { Database } from '../db/database'
import { inserting, type Statement } from '../db/statements'

/** Goes with new orders or redemptions. Takes the companies as locked. */
export const addingCustomers = (db: Database, companyIds: readonly string[]): Statement[] =>
  inserting(
    db,
    'customers',
    companyIds.map((company_id) => ({ company_id })),
    'on conflict do nothing',
  )
