import type { DiscountTerms } from '../orders/discountTerms'
import type { RedemptionDetail } from '../orders/order'

export interface Company {
  /** As it is compared: see `companyKey`. */
  company_id: string
  name: string | null
  running_discounts: number
  orders: number
  last_order_date: string | null
}

export interface CompanyLookup extends Pick<Company, 'company_id' | 'name'> {
  /** Whether it has had an order, a discount or a name. Being listed on a code does not count, as a typo can be. */
  is_seen: boolean
}

export interface CompanyDiscount extends RedemptionDetail {
  terms: DiscountTerms
}
