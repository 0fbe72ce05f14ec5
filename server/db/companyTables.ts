// See server/codeStore/namedCompanies.ts. Each `company_id` is without invisible marks: see `companyKey`.

export interface CompanyTables {
  /** Those that have ever had an order or a redemption. */
  customers: { company_id: string }
  /** Which list of companies a code names. Nothing for one that is open to all, or was made by API. */
  code_lists: { code_id: number; list_id: string }
  list_companies: { company_id: string; list_id: string }
  /** Tells a repeat of a request that gave a discount. */
  gifts: { idempotency_key: string; request_hash: string; redemption_id: number }
}
