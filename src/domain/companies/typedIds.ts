import { splitCompanies } from '../codes/companies'
import { hasId, nameContains, type Suggestion } from '../shared/suggestions'
import { withoutInvisibleMarks } from '../shared/typedText'

// When the text in a list of companies stops being a search, and becomes ids. A name may have spaces and commas.

/** Where nothing is suggested, all text is ids, so a space ends one too. */
export const hasAnySeparator = (text: string): boolean => /[\s,;]/.test(withoutInvisibleMarks(text))

const hasListSeparator = (text: string): boolean => /[,;\t\r\n]/.test(text)

/** "C7," ends an id, and so does "C7 " once C7 is suggested. "Rahman," does not while "Rahman, Sons" is suggested. */
export function endsTypedId(text: string, suggested: readonly Suggestion[]): boolean {
  if (suggested.some((company) => nameContains(company, text))) return false
  return hasListSeparator(text) || (text.endsWith(' ') && suggested.some((company) => hasId(company, text)))
}

/** "A1 B2" is a list, since each word has a digit. "Padma Traders" is searched for. */
export const isPastedList = (text: string): boolean =>
  hasListSeparator(text) || (hasAnySeparator(text) && splitCompanies(text).every((word) => /\p{Nd}/u.test(word)))
