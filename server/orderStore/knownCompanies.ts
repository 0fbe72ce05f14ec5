import type { Database } from '../db/database'
import { insertStatements, type Statement } from '../db/statements'

/** Goes with new orders or redemptions. Takes the companies as locked. */
export const knownCompanyStatements = (db: Database, companyIds: readonly string[]): Statement[] =>
  insertStatements(
    db,
    'customers',
    companyIds.map((company_id) => ({ company_id })),
    'on conflict do nothing',
  )
