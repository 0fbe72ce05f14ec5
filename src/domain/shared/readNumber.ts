import { messagesOf } from '../../i18n/message'
import reading from '../../locales/en/reading'
import rules from '../../locales/en/rules'
import { tidyTypedText } from './typedText'
import type { Reading } from './values'

const message = messagesOf(reading, rules)

export type NumberUnit = 'bdt' | 'percent' | 'none'

// Taka is marked before the number, after it, or both: Tk. 500, 500 টাকা, 500/= and Tk 500/- only.
const TAKA_MARK = '(?:[৳৲]|(?:bdt|tk|taka)[.:]?|টাকার?|টাঃ)'
const TAKA_MARKS = new RegExp(
  `^(?:${TAKA_MARK} ?){1,2}|(?: ?(?:${TAKA_MARK}|/ ?[-=]|=/-?)){1,2}(?: only| মাত্র)?$`,
  'gi',
)

const UNIT_MARKS: Record<NumberUnit, RegExp | undefined> = {
  bdt: TAKA_MARKS,
  percent: / ?%$/,
  none: undefined,
}

// Groups of three (100,000) or the South Asian lakh and crore (1,00,000).
const GROUPED = /^[1-9]\d{0,2}(,\d{3})+$|^[1-9]\d?(,\d{2})+,\d{3}$/
const EXACT_DIGITS = 15

/** Text that has been through `tidyTypedText`, without the signs and words that say it is in taka. */
export const withoutTakaMarks = (tidy: string): string => tidy.replace(TAKA_MARKS, '')

/** Reads a number as people in Bangladesh type it. Text with two possible meanings is refused, not guessed. */
export function readNumber(text: string, unit: NumberUnit = 'none'): Reading<number> {
  const tidy = tidyTypedText(text)
  const marks = UNIT_MARKS[unit]
  const bare = (marks ? tidy.replace(marks, '') : tidy).replace(/ ?([,.-]) ?/g, '$1').replaceAll(' ', ',')
  const [, sign = '', whole = '', fraction = ''] = /^([+-]?)([\d,]*)(?:\.(\d*))?$/.exec(bare) ?? []
  if (!/\d/.test(whole + fraction)) return { problem: message('rule.number') }

  const isGrouped = whole.includes(',')
  const couldBeDotGrouped = /^[1-9]\d{0,2}$/.test(whole) && fraction.length === 3
  if (couldBeDotGrouped && unit === 'percent') return { problem: message('rule.twoDecimals') }
  if (couldBeDotGrouped) return { problem: message('reading.unclearPoint', { text: tidy, digits: whole + fraction }) }
  if (isGrouped && !GROUPED.test(whole)) return { problem: message('reading.unclearComma', { text: tidy }) }

  const digits = whole.replaceAll(',', '')
  if ((digits.replace(/^0+/, '') + fraction.replace(/0+$/, '')).length > EXACT_DIGITS)
    return { problem: message('reading.tooManyDigits') }
  return { value: Number(`${sign}${digits || 0}.${fraction || 0}`) || 0 }
}
