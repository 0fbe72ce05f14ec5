import { sameValue } from '../shared/values'
import { termsOf, type DiscountCode } from './discountCode'
import { TERM_FIELDS, type CodeTerms } from './fields'
import { checkTerms, type CheckedTerms } from './schema'

/** The terms that differ from those of the code that a form began with. */
export function changedTerms(loaded: DiscountCode, terms: CodeTerms): Partial<CodeTerms> {
  const changed = TERM_FIELDS.filter((field) => field in terms && !sameValue(terms[field], loaded[field]))
  return Object.fromEntries(changed.map((field) => [field, terms[field]]))
}

/** Whether someone else has changed a term. One that is already as this admin wants it may be their own earlier try. */
export const hasChangedSince = (loaded: DiscountCode, current: DiscountCode, change: Partial<CodeTerms>): boolean =>
  TERM_FIELDS.some(
    (field) =>
      !sameValue(current[field], loaded[field]) && !(field in change && sameValue(current[field], change[field])),
  )

/** Why this change cannot be made to the code as it is now, such as a term that its first use has locked. */
export function problemsOfChange(
  current: DiscountCode,
  change: Partial<CodeTerms>,
  today: string,
): CheckedTerms['problems'] {
  const fields = TERM_FIELDS.filter((field) => field in change)
  return checkTerms({ ...termsOf(current), ...change }, { today, original: current }, fields).problems
}
