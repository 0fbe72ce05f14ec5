import type { CompanyLookup } from '@/domain/companies/company'
import { changesBetween } from '@/domain/reports/audit'
import { auditStatements } from '../audit/audit'
import type { AppContext } from '../context'
import { runTogether } from '../db/statements'
import { readCompanyNames } from '../orderStore/companyNames'
import { knownCompanyStatements } from '../orderStore/knownCompanies'
import { lockCompany } from '../orderStore/locks'

/** One for each id, in their order. */
export async function lookUpCompanies({ db }: AppContext, ids: readonly string[]): Promise<CompanyLookup[]> {
  const names = await readCompanyNames(db, ids)
  return ids.map((id) => ({ company_id: id, name: names.get(id) ?? null, is_seen: names.has(id) }))
}

/** Null removes the name. */
export const nameCompany = (ctx: AppContext, companyId: string, name: string | null): Promise<void> =>
  ctx.db.write(async (tx) => {
    await lockCompany(ctx, tx, companyId)
    const stored = await tx
      .selectFrom('customers')
      .select('name')
      .where('company_id', '=', companyId)
      .executeTakeFirst()
    const old = stored?.name ?? null
    if (old === name) return
    if (name === null)
      await tx.updateTable('customers').set({ name, name_key: null }).where('company_id', '=', companyId).execute()
    const changes = changesBetween({ company_name: old }, { company_name: name })
    await runTogether(ctx.db, tx, [
      ...auditStatements(ctx, [{ action: 'company_named', subject: companyId, changes }]),
      ...knownCompanyStatements(ctx.db, [{ companyId, name }]),
    ])
  }, 'short')
