import { choiceLabel, formatDiscount, formatDuration, formatTerm } from './describe'
import { FIELD_LABELS, type DiscountCode } from './discountCode'
import { checkDraft, draftOf, editsOf, type Draft } from './draft'
import { TERM_FIELDS, type TermField } from './fields'
import { BEFORE_ANY_DATE } from './schema'

interface Subject {
  label: string
  fields: TermField[]
  describe: (code: DiscountCode) => string
}

// Fields that mean something only together are merged together. Apart, one admin's 90 BDT could become 90%.
const JOINED: Subject[] = [
  {
    label: 'Discount',
    fields: ['discount_amount_type', 'discount_value', 'discount_amount_cap'],
    describe: formatDiscount,
  },
  {
    label: FIELD_LABELS.discount_type,
    fields: ['discount_type', 'duration_type', 'duration_value'],
    describe: (code) => [choiceLabel(code.discount_type), formatDuration(code)].filter(Boolean).join(', '),
  },
]

const SUBJECTS = [
  ...new Set(
    TERM_FIELDS.map(
      (field): Subject =>
        JOINED.find(({ fields }) => fields.includes(field)) ?? {
          label: FIELD_LABELS[field],
          fields: [field],
          describe: (code) => formatTerm(field, code[field]),
        },
    ),
  ),
]

export interface TheirChange extends Omit<Subject, 'describe'> {
  before: string
  theirs: string
  /** Present when this admin changed it too, to something else. */
  mine?: string
}

/** What someone else changed between the code that the edits were made to and the code as it is now. */
export function theirChanges(loaded: DiscountCode, latest: DiscountCode, myEdits: Partial<Draft>): TheirChange[] {
  const myDraft = { ...draftOf(loaded), ...myEdits }
  const theirEdits = editsOf(draftOf(latest), draftOf(loaded))
  const differences = editsOf(myDraft, draftOf(latest))
  const mine = checkDraft(myDraft, { today: BEFORE_ANY_DATE, profile: 'full' })

  return SUBJECTS.filter(({ fields }) => fields.some((field) => field in theirEdits)).map(
    ({ label, fields, describe }) => {
      const change = { label, fields, before: describe(loaded), theirs: describe(latest) }
      if (![myEdits, differences].every((changed) => fields.some((field) => field in changed))) return change
      const isReadable = fields.every((field) => !mine.problems[field])
      return { ...change, mine: isReadable ? describe({ ...loaded, ...mine.terms }) : 'As it stands in the form' }
    },
  )
}

/** What to lay over the latest code: this admin's edits, and the whole of each contested subject that they keep. */
export function mergedEdits(
  draft: Draft,
  myEdits: Partial<Draft>,
  changes: TheirChange[],
  givenUp: TheirChange[],
): Partial<Draft> {
  const kept = new Set([
    ...(Object.keys(myEdits) as TermField[]),
    ...changes.flatMap(({ mine, fields }) => (mine ? fields : [])),
  ])
  for (const field of givenUp.flatMap(({ fields }) => fields)) kept.delete(field)
  return Object.fromEntries([...kept].map((field) => [field, draft[field]]))
}
