import { messagesOf, type Localizable, type Message } from '../../i18n/message'
import english from '../../locales/en/codeDialogs'
import { describeDiscount, describeDuration, describeTerm } from './describe'
import type { DiscountCode } from './discountCode'
import { checkDraft, draftOf, editsOf, type Draft } from './draft'
import { TERM_FIELDS, choiceLabel, fieldLabel, type TermField } from './fields'
import { BEFORE_ANY_DATE } from './schema'

const message = messagesOf(english)

interface Subject {
  label: Message
  fields: TermField[]
  describe: (code: DiscountCode) => Localizable
}

// Fields that mean something only together are merged together. Apart, one admin's 90 BDT could become 90%.
const JOINED: Subject[] = [
  {
    label: message('conflict.discount'),
    fields: ['discount_amount_type', 'discount_value', 'discount_amount_cap'],
    describe: describeDiscount,
  },
  {
    label: fieldLabel('discount_type'),
    fields: ['discount_type', 'duration_type', 'duration_value'],
    describe: (code) => [choiceLabel(code.discount_type), describeDuration(code)].filter((part) => part !== undefined),
  },
]

const SUBJECTS = [
  ...new Set(
    TERM_FIELDS.map(
      (field): Subject =>
        JOINED.find(({ fields }) => fields.includes(field)) ?? {
          label: fieldLabel(field),
          fields: [field],
          describe: (code) => describeTerm(field, code[field]),
        },
    ),
  ),
]

export interface TheirChange extends Omit<Subject, 'describe'> {
  before: Localizable
  theirs: Localizable
  /** Present when this admin changed it too, to something else. */
  mine?: Localizable
}

export const isContested = (change: TheirChange): boolean => change.mine !== undefined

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
      return { ...change, mine: isReadable ? describe({ ...loaded, ...mine.terms }) : message('conflict.asTyped') }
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
    ...changes.filter(isContested).flatMap(({ fields }) => fields),
  ])
  for (const field of givenUp.flatMap(({ fields }) => fields)) kept.delete(field)
  return Object.fromEntries([...kept].map((field) => [field, draft[field]]))
}
