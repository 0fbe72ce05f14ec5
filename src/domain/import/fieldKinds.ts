import { FIELDS, TERM_FIELDS, mapFields, type FieldKind, type TermField } from '../codes/fields'
import type { NumberUnit } from '../shared/readNumber'

interface KindTraits {
  /** What a cell holds. Free text and ids are taken as they are shown, and a number or a date by its value. */
  holds: 'text' | 'ids' | 'word' | 'number' | 'date' | 'json'
  unit?: NumberUnit
  /** Left out, it is an empty collection. */
  isCollection?: true
}

const KINDS: Record<FieldKind, KindTraits> = {
  text: { holds: 'text' },
  code: { holds: 'ids' },
  choice: { holds: 'word' },
  count: { holds: 'number', unit: 'none' },
  money: { holds: 'number', unit: 'bdt' },
  discount: { holds: 'number', unit: 'bdt' },
  date: { holds: 'date' },
  companies: { holds: 'ids', isCollection: true },
  plans: { holds: 'ids', isCollection: true },
  flag: { holds: 'word' },
  pairs: { holds: 'json', isCollection: true },
}

export const TRAITS = mapFields(({ kind }) => KINDS[kind])

export const DATE_FIELDS = TERM_FIELDS.filter((field) => TRAITS[field].holds === 'date')

export const NUMBER_FIELDS = TERM_FIELDS.filter((field) => TRAITS[field].holds === 'number')

export const MONEY_FIELDS = TERM_FIELDS.filter((field) => TRAITS[field].unit === 'bdt')

/** Whether a code that it applies to has to be given a value for it. */
export const needsValue = (field: TermField): boolean =>
  !FIELDS[field].isOptional &&
  FIELDS[field].default === undefined &&
  !TRAITS[field].isCollection &&
  FIELDS[field].kind !== 'flag'

/** No file can do without these. */
export const REQUIRED_FIELDS = TERM_FIELDS.filter((field) => needsValue(field) && !FIELDS[field].appliesTo)
