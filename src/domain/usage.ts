/** Voided redemptions are left out of all of these. Amounts are in BDT, and include discounted renewals. */
export interface Usage {
  redemptions: number
  discount_amount: number
  order_amount: number
  /** Only the days with an order, in the business time zone, oldest first. */
  days: { date: string; redemptions: number; discount_amount: number }[]
}

export const GIVEN_DAYS = 30

export interface Overview {
  live: number
  expiring: number
  nearly_used_up: number
  /** BDT, today and the 29 days before. */
  given: number
}
