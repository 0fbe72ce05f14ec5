import { messagesOf } from '../../i18n/message'
import reading from '../../locales/en/reading'
import rules from '../../locales/en/rules'
import { tidyTypedText } from './typedText'
import type { Reading } from './values'

const message = messagesOf(reading, rules)

export type NumberUnit = 'bdt' | 'percent' | 'none'

const UNIT_MARKS: Record<NumberUnit, RegExp | undefined> = {
  bdt: /^(?:৳|bdt|tk\.?) ?| ?(?:৳|bdt|tk\.?|taka|টাকা|\/-)$/gi,
  percent: / ?%$/,
  none: undefined,
}

// Groups of three (100,000) or the South Asian lakh and crore (1,00,000).
const GROUPED = /^[1-9]\d{0,2}(,\d{3})+$|^[1-9]\d?(,\d{2})+,\d{3}$/
const EXACT_DIGITS = 15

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
