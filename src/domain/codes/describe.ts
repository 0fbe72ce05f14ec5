import { bdt, messagesOf, type Localizable, type Message } from '../../i18n/message'
import common from '../../locales/en/common'
import english from '../../locales/en/terms'
import { formatDate } from '../shared/calendar'
import { formatBdt, formatCount } from '../shared/money'
import type { DiscountCode, Source } from './discountCode'
import { FIELDS, choiceLabel as labelOfChoice, type CodeTerms, type TermField } from './fields'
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
      return labelOfChoice(String(value))
    case 'count':
    case 'discount':
      return Number(value)
    case 'money':
      return bdt(Number(value))
    case 'date':
      return { date: String(value) }
    case 'companies':
      return Array.isArray(value) && value.length > 0 ? value.map(String) : message('terms.anyCompany')
    case 'pairs': {
      const pairs = Object.entries(value).map(([label, text]) => message('common.labelled', { label, text }))
      return pairs.length > 0 ? pairs : none
    }
  }
}

// English only.

/** "early_access" as "Early Access". It serves for types that only the backend knows, too. */
export const choiceLabel = (choice: string): string =>
  choice.replaceAll('_', ' ').replace(/(^| )[a-z]/g, (start) => start.toUpperCase())

export const countOf = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`

export const countOfCompanies = (count: number): string => countOf(count, 'company', 'companies')

export function formatDiscount(terms: CodeTerms): string {
  if (terms.discount_amount_type === 'fixed') return formatBdt(terms.discount_value)
  const cap = terms.discount_amount_cap === null ? '' : ` (max ${formatBdt(terms.discount_amount_cap)})`
  return `${terms.discount_value}%${cap}`
}

/** "3 months" or "1 invoice"; undefined for a code that applies once. */
export function formatDuration(terms: Partial<CodeTerms>): string | undefined {
  if (!terms.duration_type || !terms.duration_value) return undefined
  return countOf(terms.duration_value, terms.duration_type === 'months' ? 'month' : 'invoice')
}

export function formatUsage({ usage_count, discount_number_cap }: DiscountCode): string {
  return `${usage_count === undefined ? '–' : formatCount(usage_count)} / ${formatCount(discount_number_cap)} uses`
}

export const formatExpiration = (date: string | null): string => (date === null ? 'N/A' : formatDate(date))

export const SOURCE_LABELS: Record<Source, string> = {
  admin: 'Made by hand',
  batch: 'From a batch',
  import: 'Imported',
  api: 'Made by API',
}

/** One term's value on its own, as in a list of changes. */
export function formatTerm(field: TermField, value: unknown): string {
  if (typeof value === 'number') return /amount/.test(field) ? formatBdt(value) : formatCount(value)
  if (Array.isArray(value)) return value.join(', ') || 'Any company'
  if (typeof value === 'object' && value)
    return (
      Object.entries(value)
        .map((pair) => pair.join(': '))
        .join(', ') || 'None'
    )
  if (typeof value !== 'string' || value === '') return 'None'
  if (field.endsWith('_date')) return formatDate(value)
  return field.endsWith('_type') ? choiceLabel(value) : value
}
