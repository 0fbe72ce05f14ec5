import type { Localizable } from '../../i18n/message'
import type { DiscountCode } from '../codes/discountCode'
import { choiceLabel, type CodeTerms, type CompanyId } from '../codes/fields'
import { theirChanges } from '../codes/merge'
import { summarise } from '../codes/summary'
import { importMessage } from './messages'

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

export interface ChangeLine {
  label: Localizable
  before: Localizable
  after: Localizable
}

const MOST_COMPANIES_IN_FULL = 10

/** In a long list, nobody would spot the one company that differs. */
function describeLongLists(before: CompanyId[], after: CompanyId[]): Omit<ChangeLine, 'label'> {
  function describe(ids: CompanyId[], others: Set<CompanyId>): Localizable {
    const own = ids.filter((id) => !others.has(id)).map(String)
    if (ids.length === 0) return importMessage('importUpdate.anyCompany')
    if (own.length === 0) return importMessage('importUpdate.companies', { count: ids.length })
    const named = own.slice(0, MOST_COMPANIES_IN_FULL)
    const more = own.length - named.length
    const listed = more > 0 ? importMessage('importRow.andMore', { rows: named, more }) : named
    return importMessage('importUpdate.companiesWith', { count: ids.length, ids: listed })
  }
  return { before: describe(before, new Set(after)), after: describe(after, new Set(before)) }
}

/** Each thing that a row changes in a code, old and new. */
export function describeChange(stored: DiscountCode, change: Partial<CodeTerms>): ChangeLine[] {
  const changed = { ...stored, ...change }
  const isLong = Math.max(stored.companies.length, changed.companies.length) > MOST_COMPANIES_IN_FULL
  return theirChanges(stored, changed, {}).map(({ label, fields, before, theirs }) =>
    isLong && fields.includes('companies')
      ? { label, ...describeLongLists(stored.companies, changed.companies) }
      : { label, before, after: theirs },
  )
}
