// Tells a cell that is an amount, a date or a time from one that is prose, without knowing its column.
import { readDate } from '../shared/readDate'
import { tidyDate } from './conventions'
import { scaleOf } from './scaleWords'
import { plainSpelling } from './spelling'
import { isUnitWord, wordsOf } from './units'

const MOST_CHARACTERS = 60
const MOST_UNKNOWN_WORDS = 2

const MONTH =
  /^(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?)$/i
const BESIDE_A_FIGURE =
  /^(max(imum)?|min(imum)?|up|upto|to|till|until|from|above|over|under|below|at|least|or|and|more|only|flat|off|first|per|each|percent|[ap]m|e|st|nd|rd|th|(hour|day|week|month|year|time|use)s?|সর্বোচ্চ|সর্বনিম্ন|ন্যূনতম|পর্যন্ত|থেকে|বেশি|মাত্র|প্রথম|শতাংশ|জন|টি|টা|বার|দিন|মাস|বছর)$/i

const isDate = (text: string): boolean =>
  (['dmy', 'mdy'] as const).some((order) => readDate(tidyDate(text), order).value)

const goesWithFigure = (word: string): boolean =>
  isUnitWord(word) || scaleOf(word) !== undefined || MONTH.test(word) || BESIDE_A_FIGURE.test(word)

/** "5000", "up to ৳1k", "18:00" and "1–15 Dec" are figures. "Get 20% off at Eid" is not. */
export const isFigure = (text: string): boolean =>
  text.length <= MOST_CHARACTERS &&
  /\d/.test(plainSpelling(text)) &&
  (wordsOf(text).every(goesWithFigure) || isDate(text))

/** A figure and then a word or two that are not known here, as in "1000 Tk per order" or "৩১ ডিসেম্বর". */
export function startsWithFigure(text: string): boolean {
  const [, start = '', rest = ''] = /^(\D*\d\S*) (.*)$/.exec(plainSpelling(text.slice(0, MOST_CHARACTERS))) ?? []
  return isFigure(start) && wordsOf(rest).filter((word) => !goesWithFigure(word)).length <= MOST_UNKNOWN_WORDS
}
