import type { Localizable } from '../../i18n/message'
import { formatTerm } from '../codes/describe'
import { TERM_FIELDS, choiceLabel, fieldLabel, type CodeTerms } from '../codes/fields'
import { summarise } from '../codes/summary'
import { importMessage } from './messages'

const MOST_COMPANIES_NAMED = 5

/** New fields go last in the table. The summary may not know of them, so each is shown under its label. */
const LATER_FIELDS = TERM_FIELDS.slice(TERM_FIELDS.indexOf('metadata') + 1)

const hasValue = (value: unknown): boolean =>
  value != null && value !== '' && (typeof value !== 'object' || Object.keys(value).length > 0)

/** How a row was understood, in phrases for the preview. */
export function describeRow(terms: Partial<CodeTerms>): Localizable[] {
  const { discount_type: type, companies = [], status } = terms
  return [
    type && choiceLabel(type),
    summarise(terms),
    companies.slice(0, MOST_COMPANIES_NAMED).join(', ') + (companies.length > MOST_COMPANIES_NAMED ? '…' : ''),
    status === 'Inactive' ? choiceLabel(status) : undefined,
    ...LATER_FIELDS.filter((field) => hasValue(terms[field])).map((field) =>
      importMessage('common.labelled', { label: fieldLabel(field), text: formatTerm(field, terms[field]) }),
    ),
  ].filter((phrase): phrase is Localizable => !!phrase)
}
