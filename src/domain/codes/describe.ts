import { bdt, messagesOf, type Localizable, type Message } from '../../i18n/message'
import common from '../../locales/en/common'
import english from '../../locales/en/terms'
import type { DiscountCode, Source } from './discountCode'
import { FIELDS, choiceLabel, type CodeTerms, type TermField } from './fields'
import { EXPIRING_DAYS, type StateFilter } from './state'

// The list loads this module and its words. Whole sentences about a code are in summary.ts.
const message = messagesOf(english, common)

export const stateLabel = (state: StateFilter): Message => message(`state.${state}`, { days: EXPIRING_DAYS })

export const sourceLabel = (source: Source): Message => message(`source.${source}`)

export const describePercentage = (value: number): Message => message('terms.percent', { value })

export function describeDiscount(terms: CodeTerms): Localizable {
  const { discount_value: value, discount_amount_cap: cap } = terms
  if (terms.discount_amount_type === 'fixed') return bdt(value)
  return cap === null ? describePercentage(value) : message('terms.cappedPercent', { value, cap: bdt(cap) })
}

/** "3 months" or "1 invoice"; undefined for a code that applies once. */
export function describeDuration({
  duration_type: unit,
  duration_value: count,
}: Partial<CodeTerms>): Message | undefined {
  return unit && count ? message(`terms.${unit}`, { count }) : undefined
}

export const describeUsage = (code: DiscountCode): Message =>
  message('terms.usage', { used: code.usage_count ?? '–', cap: code.discount_number_cap })

/** One term's value on its own, as in a list of changes. */
export function describeTerm(field: TermField, value: unknown): Localizable {
  const none = message('terms.none')
  if (value === null || value === undefined || value === '') return none
  switch (FIELDS[field].kind) {
    case 'text':
    case 'code':
      return String(value)
    case 'choice':
      return choiceLabel(String(value))
    case 'count':
    case 'discount':
      return Number(value)
    case 'money':
      return bdt(Number(value))
    case 'date':
      return { date: String(value) }
    case 'companies':
      return Array.isArray(value) && value.length > 0 ? value.map(String) : message('terms.anyCompany')
    case 'plans':
      return Array.isArray(value) && value.length > 0 ? value.map(String) : message('terms.anyPlan')
    case 'flag':
      return message(value === true ? 'terms.yes' : 'terms.no')
    case 'pairs': {
      const pairs = Object.entries(value).map(([label, text]) => message('common.labelled', { label, text }))
      return pairs.length > 0 ? pairs : none
    }
  }
}
