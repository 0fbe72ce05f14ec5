import { created_at } from './accessExamples'

/** Names, refused attempts and imported discounts, by the name of the schema. */
export function companyExamples(company_id: string, discount_code: string): Record<string, unknown> {
  const name = 'Acme Traders'
  const company = { company_id, company_name: name }
  const refused = { reason: 'expired', count: 3, last_at: created_at }
  const imported = { discounts: [{ ...company, discount_code, invoices_left: 2, given_amount: 1499.7 }] }
  return {
    LookUpCompaniesRequest: { company_ids: [company_id, 'ACNE'] },
    CompanyLookup: { company_id, name, is_seen: true },
    NameCompanyRequest: { company_id, name },

    RefusedAttempt: { discount_code, code_id: 1, ...company, day: '2030-06-15', ...refused },
    RefusalTotal: { ...refused, companies: 1 },
    GuessingCompany: { ...company, unknown_codes: 42, last_at: created_at },

    ImportDiscountsRequest: imported,
    PreviewDiscountImportRequest: imported,
    DiscountImport: { count: 1, skipped_count: 0 },
    DiscountImportPreview: {
      count: 1,
      skipped_count: 1,
      skipped: [0],
      problems: [{ index: 2, field: 'discount_code', message: 'There is no such code.' }],
    },
  }
}
