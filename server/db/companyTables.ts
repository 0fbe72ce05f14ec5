// See server/codeStore/namedCompanies.ts. Each `company_id` is without invisible marks: see `companyKey`.
import type { RefusalReason } from '@/domain/orders/refusals'

/** How often one company was refused one typed code, for one reason, on one day. See server/refusals. */
interface RefusalsTable {
  /** Either of these two is empty in a row that stands for many. */
  company_id: string
  discount_code: string
  day: string
  reason: RefusalReason
  code_id: number | null
  count: number
  last_at: string
}

export interface CompanyTables {
  /** Those that have ever had an order, a redemption or a name. `name_key` is the name as it is searched. */
  customers: { company_id: string; name: string | null; name_key: string | null }
  refusals: RefusalsTable
  /** Which list of companies a code names. Nothing for one that is open to all, or was made by API. */
  code_lists: { code_id: number; list_id: string }
  list_companies: { company_id: string; list_id: string }
  /** Tells a repeat of a request that gave a discount. */
  gifts: { idempotency_key: string; request_hash: string; redemption_id: number }
}
