import type { Localizable } from '../../i18n/message'
import { choiceLabel, type CodeTerms } from '../codes/fields'
import { summarise } from '../codes/summary'

const MOST_COMPANIES_NAMED = 5

/** How a row was understood, in phrases for the preview. A newly added field appears in the summary. */
export function describeRow(terms: Partial<CodeTerms>): Localizable[] {
  const { discount_type: type, companies = [], status } = terms
  return [
    type && choiceLabel(type),
    summarise(terms),
    companies.slice(0, MOST_COMPANIES_NAMED).join(', ') + (companies.length > MOST_COMPANIES_NAMED ? '…' : ''),
    status === 'Inactive' ? choiceLabel(status) : undefined,
  ].filter((phrase): phrase is Localizable => !!phrase)
}
