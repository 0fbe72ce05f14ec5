// A spreadsheet of codes: a column for each term.
import { FIELDS, TERM_FIELDS, fieldLabel, mapFields, type TermField } from '../codes/fields'
import { QUESTION_CHOICES } from './answers'
import { extraWordsOf } from './cellWords'
import { choiceNamed, isAmountTypeName } from './choiceWords'
import { OTHER_HEADINGS } from './headings'
import { KIND_TRAITS, indexHeadings, type Layout, type SheetField } from './layout'
import { importMessage } from './messages'
import { foldName, inEveryLanguage } from './spelling'

export const TERM_COLUMNS = mapFields(({ kind, choices, isOptional }, name): SheetField => ({
  ...KIND_TRAITS[kind],
  name,
  kind,
  label: fieldLabel(name),
  ownHeadings: inEveryLanguage(fieldLabel(name)),
  otherHeadings: OTHER_HEADINGS[name] ?? [],
  choices,
  findChoice: (text) => choiceNamed(name, text),
  extraWords: extraWordsOf(name),
  // Among dates, only an expiry can be "never": a code that never starts is not one without a start date.
  mayBeUnlimited: name === 'expiration_date' || (isOptional && KIND_TRAITS[kind].holds === 'number'),
  isKey: name === 'discount_code',
}))

const fields = Object.values(TERM_COLUMNS)
const headings = indexHeadings(fields)

export const CODE_LAYOUT: Layout = {
  contents: importMessage('importFile.codes'),
  fields,
  headings,
  answers: QUESTION_CHOICES,
  correct(candidates, columnAt) {
    const [typeColumn] = candidates.discount_type ?? []
    const types = typeColumn === undefined ? [] : columnAt(typeColumn).values
    // In most other tools, "discount type" is percentage or fixed.
    if (types.length > 0 && types.every(isAmountTypeName) && !candidates.discount_amount_type?.length)
      candidates.discount_amount_type = candidates.discount_type?.splice(0, 1)
    // And a "duration" can be once, repeating or forever.
    candidates.duration_value = candidates.duration_value?.filter((index) => {
      const { heading, values } = columnAt(index)
      return headings.get(foldName(heading))?.isExact || values.some((text) => /\p{N}/u.test(text))
    })
  },
  warnOfColumn: (column, isByHeading) =>
    importMessage(isByHeading ? 'importQuestion.restriction' : 'importQuestion.figures', { column }),
}

/** Whether a code that it applies to has to be given a value for it. */
export const needsValue = (field: TermField): boolean =>
  !FIELDS[field].isOptional &&
  FIELDS[field].default === undefined &&
  !TERM_COLUMNS[field].isCollection &&
  FIELDS[field].kind !== 'flag'

/** No file of new codes can do without these. */
export const REQUIRED_FIELDS = TERM_FIELDS.filter((field) => needsValue(field) && !FIELDS[field].appliesTo)
