import type { Database } from '../db/database'
import { insertStatements, type Statement } from '../db/statements'

/** Lists these locked companies as having an order or a redemption. `customers` is the released name of that table. */
export const knownCompanyStatements = (db: Database, companyIds: readonly string[]): Statement[] =>
  insertStatements(
    db,
    'customers',
    companyIds.map((company_id) => ({ company_id })),
    'on conflict do nothing',
  )
