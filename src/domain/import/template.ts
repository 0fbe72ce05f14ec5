import { codesCsv } from '../codes/csv'
import type { DiscountCode } from '../codes/discountCode'
import { fieldsOf, type Profile } from '../codes/fields'
import { addMonths } from '../shared/dateMath'

/** A file to fill in, with one example of each kind of discount. */
export function templateCsv(profile: Profile, today: string): string {
  const percentage: DiscountCode = {
    id: 0,
    name: 'Example: percentage off',
    discount_code: 'EXAMPLE20',
    discount_type: 'onboarding',
    discount_amount_type: 'percentage',
    discount_value: 20,
    discount_amount_cap: 1000,
    discount_number_cap: 100,
    single_use_cap: 1,
    duration_type: null,
    duration_value: null,
    expiration_date: addMonths(today, 6),
    companies: [],
    status: 'Active',
  }
  const fixed: DiscountCode = {
    ...percentage,
    name: 'Example: fixed amount for three months',
    discount_code: 'EXAMPLE500',
    discount_type: 'introductory_period',
    discount_amount_type: 'fixed',
    discount_value: 500,
    discount_amount_cap: null,
    duration_type: 'months',
    duration_value: 3,
    companies: ['COMP1001', 'COMP1002'],
  }
  return codesCsv([percentage, fixed], fieldsOf(profile))
}
