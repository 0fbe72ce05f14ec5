import { nameKeyOf } from '@/domain/companies/companyName'
import type { Database } from '../db/database'
import { insertStatements, updateOnConflict, type Statement } from '../db/statements'

export interface KnownCompany {
  companyId: string
  /** Without one, the name stays as it is. */
  name?: string | null
}

const RENAME_ON_CONFLICT = `${updateOnConflict<'customers'>(['company_id'], ['name', 'name_key'])}
  where customers.name is distinct from excluded.name`

/** Lists these different companies as seen, and stores their names. `customers` is the released name of that table. */
export const knownCompanyStatements = (db: Database, companies: readonly KnownCompany[]): Statement[] => [
  ...insertStatements(
    db,
    'customers',
    companies.flatMap(({ companyId, name }) => (name ? [] : { company_id: companyId })),
    'on conflict do nothing',
  ),
  ...insertStatements(
    db,
    'customers',
    companies.flatMap(({ companyId, name }) =>
      name ? { company_id: companyId, name, name_key: nameKeyOf(name) } : [],
    ),
    RENAME_ON_CONFLICT,
  ),
]
