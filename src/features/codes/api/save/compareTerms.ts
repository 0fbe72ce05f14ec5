import { companyKey } from '@/domain/codes/companies'
import { isKnownType, normaliseCode } from '@/domain/codes/discountCode'
import { FIELDS, fieldApplies, fieldsOf, type TermField } from '@/domain/codes/fields'
import { sameValue } from '@/domain/shared/values'
import { instantOf } from '../backendDates'
import { tidyRecord, type CodeRecord } from '../codeReplies'
import type { WriteIntent } from './writeStyle'

export interface TermDifference {
  field: TermField
  /**
   * `notStored`: the admin changed it, and it is as it was. `altered`: the admin set it, and something else was stored.
   * `moved`: the admin did not touch it, and it changed.
   */
  kind: 'notStored' | 'altered' | 'moved'
  meant: unknown
  stored: unknown
}

const companyKeys = (ids: unknown[]): string[] => ids.map((id) => companyKey(String(id))).sort()

/** The order of companies means nothing. */
export function sameTerm(field: TermField, a: unknown, b: unknown): boolean {
  const areCompanies = FIELDS[field].kind === 'companies' && Array.isArray(a) && Array.isArray(b)
  return areCompanies ? sameValue(companyKeys(a), companyKeys(b)) : sameValue(a, b)
}

/** Only the backend knows whether a type of its own has a duration. */
const isCompared = (field: TermField, terms: CodeRecord): boolean =>
  fieldApplies(field, terms) || (field !== 'discount_amount_cap' && !isKnownType(terms.discount_type))

/** Whether an expiry on the same day ends at another time. Not being able to tell counts as no. */
function timeOfDayMoved(before: unknown, after: unknown): boolean {
  const timeOf = (date: unknown): unknown => instantOf(date) ?? /[T ](.*[1-9])/.exec(String(date))?.[1]
  return timeOf(before) !== undefined && timeOf(before) !== timeOf(after)
}

/** Where the stored record is not what the admin meant. A field that does not apply is not compared. */
export function compareTerms({ before, change }: WriteIntent, after: CodeRecord): TermDifference[] {
  const earlier = before && tidyRecord(before)
  const wanted: CodeRecord = { ...earlier, ...change }
  const found = tidyRecord(after)

  function compare(field: TermField): TermDifference | undefined {
    const [meant, stored] = [wanted[field], found[field]]
    if (!(field in change)) {
      if (!sameTerm(field, meant, stored)) return { field, kind: 'moved', meant, stored }
      const movedWithinDay = FIELDS[field].kind === 'date' && meant && timeOfDayMoved(before?.[field], after[field])
      return movedWithinDay ? { field, kind: 'moved', meant: before?.[field], stored: after[field] } : undefined
    }
    if (sameTerm(field, meant, stored)) return undefined
    if (earlier && sameTerm(field, earlier[field], stored)) return { field, kind: 'notStored', meant, stored }
    // A backend may keep its codes in lower case.
    if (field === 'discount_code' && normaliseCode(String(stored)) === meant) return undefined
    return { field, kind: 'altered', meant, stored }
  }
  return fieldsOf('core').flatMap((field) => (isCompared(field, wanted) && compare(field)) || [])
}
