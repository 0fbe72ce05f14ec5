import type { DiscountCode, TermField } from './discountCode'
import { draftOf, editsOf, type Draft } from './draft'
import { isLocked } from './locks'
import { sameValue } from './values'

export interface TheirChange {
  field: TermField
  /** This admin changed it too, to something else, and could still have their way. */
  isContested: boolean
}

/** What someone else changed between the code that a form loaded and the code as it is now. */
export function theirChanges(loaded: DiscountCode, latest: DiscountCode, myEdits: Partial<Draft>): TheirChange[] {
  const theirs = editsOf(draftOf(latest), draftOf(loaded))
  return (Object.keys(theirs) as TermField[]).map((field) => ({
    field,
    isContested: field in myEdits && !sameValue(myEdits[field], theirs[field]) && !isLocked(field, latest),
  }))
}
