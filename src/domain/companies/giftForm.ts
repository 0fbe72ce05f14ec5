// Give a discount, as it is typed into the panel: a code, or the terms of a deal with this one company.
import { LIMITS } from '../codes/fields'
import { typedCodeRule, type ApiDiscount } from '../orders/schemas'
import {
  companyIdRule,
  countRule,
  moneyRule,
  optional,
  percentageRule,
  textIdRule,
  type Rule,
} from '../shared/fieldRules'
import { typedForm, type TypedFields } from '../shared/typedForm'
import { typedNumber } from '../shared/typedNumber'

export const GIFT_KINDS = ['code', 'deal'] as const
export const DEAL_LENGTHS = ['once', 'invoices', 'open'] as const

type Deal = Omit<ApiDiscount, 'end_time' | 'metadata'>

export type TypedGift = { company_id: string | number; subscription_id: string | null } & (
  { discount_code: string } | { discount: Deal }
)

export const BLANK_GIFT = {
  company_id: '',
  kind: 'code',
  discount_code: '',
  discount_amount_type: 'percentage',
  discount_value: '',
  discount_amount_cap: '',
  lasts: 'once',
  cycle_limit: '',
  combinable: '',
  subscription_id: '',
}

function readDeal({ typed, read }: TypedFields): Deal {
  const isFixed = typed.discount_amount_type === 'fixed'
  return {
    discount_amount_type: isFixed ? 'fixed' : 'percentage',
    discount_value: read(
      'discount_value',
      isFixed ? typedNumber(moneyRule(), 'bdt') : typedNumber(percentageRule(), 'percent'),
    ),
    discount_amount_cap: isFixed ? null : read('discount_amount_cap', typedNumber(optional(moneyRule()), 'bdt')),
    recurring: typed.lasts !== 'once',
    cycle_limit: typed.lasts === 'invoices' ? read('cycle_limit', typedNumber(countRule(LIMITS.duration))) : null,
    combinable: Boolean(typed.combinable),
  }
}

export const giftFormSchema: Rule<TypedGift> = typedForm((fields) => ({
  company_id: fields.read('company_id', companyIdRule),
  subscription_id: fields.read('subscription_id', optional(textIdRule)),
  ...(fields.typed.kind === 'deal'
    ? { discount: readDeal(fields) }
    : { discount_code: fields.read('discount_code', typedCodeRule) }),
}))
