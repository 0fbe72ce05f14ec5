import { codesCsv } from '../codes/csv'
import type { DiscountCode } from '../codes/discountCode'
import { fieldApplies, fieldsOf, mapFields, type CodeTerms, type FieldKind, type Profile } from '../codes/fields'
import { addMonths } from '../shared/dateMath'
import { needsValue } from './codeLayout'

/** A field that the example says nothing of gets its default, or else something of its kind if it needs a value. */
function completed(example: Partial<CodeTerms>, today: string): DiscountCode {
  const terms = mapFields((spec, field) => {
    if (!fieldApplies(field, example)) return null
    const samples: Record<FieldKind, unknown> = {
      text: 'Example',
      code: 'EXAMPLE',
      choice: spec.initial ?? spec.choices?.[0],
      count: 1,
      money: 100,
      discount: 10,
      date: today,
      companies: [],
      plans: [],
      flag: false,
      pairs: {},
    }
    return example[field] ?? spec.default ?? (needsValue(field) ? samples[spec.kind] : null)
  })
  return { id: 0, ...terms } as DiscountCode
}

/** A file to fill in, with one example of each kind of discount. */
export function templateCsv(profile: Profile, today: string): string {
  const percentage: Partial<CodeTerms> = {
    name: 'Example: percentage off',
    discount_code: 'EXAMPLE20',
    discount_type: 'onboarding',
    discount_amount_type: 'percentage',
    discount_value: 20,
    discount_amount_cap: 1000,
    discount_number_cap: 100,
    expiration_date: addMonths(today, 6),
  }
  const fixed: Partial<CodeTerms> = {
    ...percentage,
    name: 'Example: fixed amount for three months',
    discount_code: 'EXAMPLE500',
    discount_type: 'introductory_period',
    discount_amount_type: 'fixed',
    discount_value: 500,
    duration_type: 'months',
    duration_value: 3,
    companies: ['COMP1001', 'COMP1002'],
  }
  return codesCsv([completed(percentage, today), completed(fixed, today)], fieldsOf(profile))
}
