import type { DiscountTerms } from '../orders/discountTerms'
import type { RedemptionDetail } from '../orders/order'

export interface Company {
  /** As it is compared: see `companyKey`. */
  company_id: string
  running_discounts: number
  orders: number
  last_order_date: string | null
}

export interface CompanyDiscount extends RedemptionDetail {
  terms: DiscountTerms
}
