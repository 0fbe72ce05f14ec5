// An index from a company to the codes that name it. Codes that are made together with the same companies share one
// list, so a batch costs its codes plus its companies, and not their product. A list never changes: an edit makes a
// new one. So no two writers wait for each other here.
import { companyKey } from '@/domain/codes/companies'
import type { CompanyId } from '@/domain/codes/fields'
import { isAmong, type Database, type Sql } from '../db/database'
import { insertRows } from '../db/insertRows'
import type { Row } from '../db/tables'

type NamingCode = Pick<Row<'codes'>, 'id' | 'version' | 'companies' | 'source'>

/** A discount made by API is left out: nobody else can redeem it, and its company has the order that made it. */
const namesCompanies = ({ companies, source }: Pick<NamingCode, 'companies' | 'source'>): boolean =>
  companies !== '[]' && source !== 'api'

/** `listIds` carries the lists from one part of a large insert to the next. */
export async function indexCompanies(
  db: Database,
  tx: Sql,
  codes: readonly NamingCode[],
  listIds = new Map<string, string>(),
): Promise<void> {
  const storedLists = listIds.size
  const codeLists = codes.filter(namesCompanies).map(({ id, version, companies }) => {
    const listId = listIds.get(companies) ?? `${id}.${version}`
    listIds.set(companies, listId)
    return { code_id: id, list_id: listId }
  })
  const named = [...listIds].slice(storedLists).flatMap(([companies, list_id]) => {
    const ids = new Set((JSON.parse(companies) as CompanyId[]).map(companyKey))
    return [...ids].filter(Boolean).map((company_id) => ({ company_id, list_id }))
  })
  await insertRows(db, tx, 'code_lists', codeLists)
  await insertRows(db, tx, 'list_companies', named)
}

/** Two transactions that remove a list's last codes at once may both leave it, so readers go by `code_lists`. */
export async function unindexCompanies(db: Database, tx: Sql, codes: readonly NamingCode[]): Promise<void> {
  const ids = codes.filter(namesCompanies).map(({ id }) => id)
  if (ids.length === 0) return
  const left = await tx
    .deleteFrom('code_lists')
    .where(isAmong(db, 'code_id', ids))
    .returning('list_id')
    .execute()
  const listIds = new Set(left.map(({ list_id }) => list_id))
  const stillUsed = await tx
    .selectFrom('code_lists')
    .select('list_id')
    .distinct()
    .where(isAmong(db, 'list_id', [...listIds]))
    .execute()
  for (const { list_id } of stillUsed) listIds.delete(list_id)
  await tx
    .deleteFrom('list_companies')
    .where(isAmong(db, 'list_id', [...listIds]))
    .execute()
}
