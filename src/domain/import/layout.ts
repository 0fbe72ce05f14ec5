// The reader knows cells, headings and conventions. A layout tells it which fields one kind of spreadsheet has.
import type { Localizable, Message } from '../../i18n/message'
import type { FieldKind } from '../codes/fields'
import type { NumberUnit } from '../shared/readNumber'
import type { QuestionChoices } from './answers'
import { foldName } from './spelling'

/** `id` is one id from another system, such as a company's. */
export type CellKind = FieldKind | 'id'

interface KindTraits {
  /** What a cell holds. Free text and ids are taken as they are shown, and a number or a date by its value. */
  holds: 'text' | 'ids' | 'word' | 'number' | 'date' | 'json'
  unit?: NumberUnit
  /** Left out, it is an empty collection. */
  isCollection?: true
}

export const KIND_TRAITS: Record<CellKind, KindTraits> = {
  text: { holds: 'text' },
  code: { holds: 'ids' },
  id: { holds: 'ids' },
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

/** Something that a column can fill. */
export interface SheetField extends KindTraits {
  /** As in the API. */
  name: string
  kind: CellKind
  label: Message
  /** Its label in every language. These and its name outrank the other headings. */
  ownHeadings: readonly string[]
  otherHeadings: readonly string[]
  choices?: readonly string[]
  /** The choice that a cell's words stand for. */
  findChoice?: (text: string) => string | undefined
  /** Words beside a number that leave its meaning alone, such as "off". */
  extraWords?: readonly RegExp[]
  /** "Unlimited" or "never" leaves it empty. */
  mayBeUnlimited?: boolean
  /** It tells the rows apart, so one value cannot serve them all. */
  isKey?: boolean
}

export const isDateField = ({ holds }: SheetField): boolean => holds === 'date'

export const isNumberField = ({ holds }: SheetField): boolean => holds === 'number'

export const isMoneyField = ({ unit }: SheetField): boolean => unit === 'bdt'

export interface HeadingMatch {
  field: SheetField
  isExact: boolean
}

/** For each field's name, the columns that are named for it. More than one is for the admin to settle. */
export type Candidates = Partial<Record<string, number[]>>

export interface Layout {
  /** What its rows are, as in "the sheet that holds the codes". */
  contents: Message
  fields: readonly SheetField[]
  /** By folded heading. See `indexHeadings`. */
  headings: Map<string, HeadingMatch>
  /** The answers on offer, for each topic that such a file can raise. */
  answers: Record<string, QuestionChoices>
  /** Puts the candidates right where a column's cells show that its heading means something else. */
  correct?: (candidates: Candidates, column: (index: number) => { heading: string; values: string[] }) => void
  /** Why the admin is asked about a column that fills no field: for its heading, or else for its figures. */
  warnOfColumn: (column: Localizable, isByHeading: boolean) => Message
}

export function indexHeadings(fields: readonly SheetField[]): Layout['headings'] {
  const matches = (headingsOf: (field: SheetField) => readonly string[], isExact: boolean): [string, HeadingMatch][] =>
    fields.flatMap((field) =>
      headingsOf(field).map((text): [string, HeadingMatch] => [foldName(text), { field, isExact }]),
    )
  return new Map([
    ...matches(({ otherHeadings }) => otherHeadings, false),
    ...matches(({ name, ownHeadings }) => [name, ...ownHeadings], true),
  ])
}
