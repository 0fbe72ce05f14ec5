import { termsOf, type DiscountCode } from '../codes/discountCode'
import { changedTerms } from '../codes/edits'
import type { CodeTerms } from '../codes/fields'
import { checkTerms, type CheckedTerms, type SchemaContext } from '../codes/schema'

export interface CheckedChange extends CheckedTerms {
  /** The terms that passed, and differ from the stored code's. */
  change: Partial<CodeTerms>
}

/** Checks an edit under the rules of the form. A term that `edit` leaves out stays as it is. */
export function checkChange(stored: DiscountCode, edit: object, context: SchemaContext): CheckedChange {
  const { terms, problems } = checkTerms({ ...termsOf(stored), ...edit }, { ...context, original: stored })
  return { terms, problems, change: changedTerms(stored, terms as CodeTerms) }
}
