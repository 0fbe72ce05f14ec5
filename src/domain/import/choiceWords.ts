import { AMOUNT_TYPES, DISCOUNT_TYPES, DURATION_TYPES, STATUSES, type TermField } from '../codes/fields'
import { foldName } from './columns'

/** `others` gives, for a choice, the other words for it. */
const spellings = (choices: readonly string[], others: Record<string, string>): Map<string, string> =>
  new Map(
    choices.flatMap((choice) =>
      [choice, ...(others[choice]?.split(' ') ?? [])].map((word) => [foldName(word), choice]),
    ),
  )

const CHOICES: Partial<Record<TermField, Map<string, string>>> = {
  discount_type: spellings(DISCOUNT_TYPES, { introductory_period: 'introductory' }),
  discount_amount_type: spellings(AMOUNT_TYPES, {
    percentage: 'percent % percent_off percentage_discount শতাংশ',
    fixed: 'bdt tk taka amount flat flat_amount fixed_amount fixed_cart fixed_cart_discount টাকা',
  }),
  duration_type: spellings(DURATION_TYPES, { months: 'month', invoices: 'invoice' }),
  status: spellings(STATUSES, {
    Active: 'true yes y 1 on enabled valid live publish published redeemable scheduled সক্রিয়',
    Inactive:
      'false no n 0 off disabled invalid expired deactivated draft paused archived deleted trash maxed_out used_up নিষ্ক্রিয়',
  }),
}

export const isAmountTypeName = (text: string): boolean => CHOICES.discount_amount_type?.has(foldName(text)) ?? false

export const choiceNamed = (field: TermField, text: string): string | undefined => CHOICES[field]?.get(foldName(text))

/** The values that a field can have, where it has only a few. */
export const choicesOf = (field: TermField): string[] => [...new Set(CHOICES[field]?.values())]
