// Names are added to replies after they are built, so that checkout never reads one.
import { sql, type RawBuilder } from 'kysely'
import { companyKey } from '@/domain/codes/companies'
import type { CompanyId } from '@/domain/codes/fields'
import { nameKeyOf } from '@/domain/companies/companyName'
import { isAmong, type Database } from '../db/database'
import { holdsText } from '../db/holdsId'

/** Those of these companies that have been seen, each with its name or null. */
export async function readCompanyNames(db: Database, ids: readonly string[]): Promise<Map<string, string | null>> {
  if (ids.length === 0) return new Map()
  const rows = await db.reader
    .selectFrom('customers')
    .select(['company_id', 'name'])
    .where(isAmong(db, 'company_id', [...new Set(ids)]))
    .execute()
  return new Map(rows.map(({ company_id, name }) => [company_id, name]))
}

type Named<T> = T & { company_name?: string }

/** Adds `company_name` to each row whose company has a name. */
export async function withNamesOf<T extends object>(
  db: Database,
  rows: readonly T[],
  companyOf: (row: T) => CompanyId | null,
): Promise<Named<T>[]> {
  const ids = rows.map((row) => companyKey(companyOf(row) ?? ''))
  const names = await readCompanyNames(db, ids.filter(Boolean))
  return rows.map((row, index) => {
    const name = names.get(ids[index] ?? '')
    return name ? { ...row, company_name: name } : row
  })
}

type OfCompany = { company_id: CompanyId | null }

export const withCompanyNames = <T extends OfCompany>(db: Database, rows: readonly T[]): Promise<Named<T>[]> =>
  withNamesOf(db, rows, ({ company_id }) => company_id)

export const withCompanyName = async <T extends OfCompany>(db: Database, row: T): Promise<Named<T>> =>
  (await withCompanyNames(db, [row]))[0] ?? row

/** A condition on `customers`. */
export const nameHolds = (db: Database, text: string): RawBuilder<boolean> =>
  holdsText(db, 'name_key', nameKeyOf(text) || text)

/** A condition on any other table that has a `company_id`. */
export const companyNameHolds = (db: Database, text: string): RawBuilder<boolean> =>
  sql`company_id in (select company_id from customers where ${nameHolds(db, text)})`
