import type { TermField } from '../discountCode'
import type { NumberUnit } from '../readNumber'

export const DATE_FIELDS: readonly TermField[] = ['start_date', 'expiration_date']

export const NUMBER_UNITS: Partial<Record<TermField, NumberUnit>> = {
  discount_value: 'bdt',
  discount_amount_cap: 'bdt',
  min_order_amount: 'bdt',
  discount_number_cap: 'none',
  single_use_cap: 'none',
  duration_value: 'none',
}

export const NUMBER_FIELDS = Object.keys(NUMBER_UNITS) as TermField[]

export const MONEY_FIELDS = NUMBER_FIELDS.filter((field) => NUMBER_UNITS[field] === 'bdt')
