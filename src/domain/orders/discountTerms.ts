import type { DiscountCode } from '../codes/discountCode'

/** What a redeemed code takes off, and for how long. A use locks all of these. */
export type DiscountTerms = Required<
  Pick<
    DiscountCode,
    | 'discount_amount_type'
    | 'discount_value'
    | 'discount_amount_cap'
    | 'duration_type'
    | 'duration_value'
    | 'end_time'
    | 'min_order_amount'
    | 'plans'
  >
>

export const discountTermsOf = (code: DiscountTerms): DiscountTerms => ({
  discount_amount_type: code.discount_amount_type,
  discount_value: code.discount_value,
  discount_amount_cap: code.discount_amount_cap,
  duration_type: code.duration_type,
  duration_value: code.duration_value,
  end_time: code.end_time,
  min_order_amount: code.min_order_amount,
  plans: code.plans,
})
