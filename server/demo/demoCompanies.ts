// What support looks at: names, discounts that came from an earlier system, and codes that did not work.
import { SAMPLE_COMPANIES } from '@/domain/companies/sampleCompanies'
import { addMonths } from '@/domain/shared/dateMath'
import { getQuote } from '../checkout/simpleOrders'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import { runTogether } from '../db/statements'
import { importDiscounts } from '../import/discounts/importDiscounts'
import { knownCompanyStatements } from '../orderStore/knownCompanies'
import { flushRefusals } from '../refusals/refusalLog'

export async function addCompanyNames({ db }: AppContext, tx: Sql): Promise<void> {
  const companies = SAMPLE_COMPANIES.map(({ id, name }) => ({ companyId: id, name }))
  await runTogether(db, tx, knownCompanyStatements(db, companies))
}

export async function addImportedDiscounts(ctx: AppContext): Promise<void> {
  const deal = { discount_amount_type: 'fixed', discount_value: 1500, recurring: true, cycle_limit: 12 }
  await importDiscounts(ctx, [
    {
      company_id: 'COMP2003',
      company_name: 'Shitalakshya School',
      discount_code: 'EDU40',
      ends_on: addMonths(ctx.today, 5),
    },
    { company_id: 'COMP2004', company_name: 'Buriganga Freight', discount: deal, invoices_left: 7, given_amount: 7500 },
  ])
}

const GUESSES = ['FREE', 'TEST', 'VIP', 'WELCOME', ...[10, 20, 25, 30, 40, 50, 75, 90].map((off) => `SAVE${off}`)]

const ATTEMPTS: Record<string, string[]> = {
  COMP1005: ['EIDWEEK', 'EIDWEEK', 'STARTUP-3'],
  COMP1012: ['EIDWEEK', 'KHULNA'],
  COMP1031: ['PILOT'],
  COMP1047: GUESSES,
}

export async function addRefusedAttempts(ctx: AppContext): Promise<void> {
  for (const [company_id, codes] of Object.entries(ATTEMPTS))
    for (const discount_code of codes) await getQuote(ctx, { company_id, discount_code, discount: null, amount: 2999 })
  await flushRefusals(ctx)
}
