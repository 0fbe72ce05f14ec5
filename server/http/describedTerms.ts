import { z } from 'zod'
import { mapFields, type TermField } from '@/domain/codes/fields'
import { FIELD_RULES } from '@/domain/codes/schema'
import { optional } from '@/domain/shared/fieldRules'
import { named } from './named'

const NOTES: Partial<Record<TermField, string>> = {
  discount_code: 'A to Z, digits, `-` and `_`. Case, Bengali digits and what pasting adds make no difference',
  duration_type: 'Required for `introductory_period`, and otherwise ignored',
  duration_value: 'Required for `introductory_period`, and otherwise ignored',
  discount_value: 'A percentage from 1 to 100, or BDT',
  discount_amount_cap: 'The most BDT that a percentage takes off one invoice',
  discount_number_cap: 'How many companies may use it',
  single_use_cap: 'How often one company may use it. 1 by default',
  companies: 'The only companies that may use it. Empty for any',
  plans: 'The only plans whose lines it reduces. Empty for any',
  expiration_date: 'The last day on which it can be redeemed',
  budget_amount: 'The BDT after which it can no longer be redeemed',
  combinable: 'Whether it may share an order with other combinable discounts',
}

/** A code's terms as they are sent. What is valid also depends on the day and the stored code, so this only describes. */
export const describedTerms = named(
  'CodeTerms',
  z.object(
    mapFields(({ appliesTo, isOptional }, field) => {
      const rule = appliesTo && !isOptional ? optional(FIELD_RULES[field]) : FIELD_RULES[field]
      return rule.describe(NOTES[field] ?? '')
    }),
  ),
)
