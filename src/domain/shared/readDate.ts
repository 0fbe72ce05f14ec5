import { messagesOf } from '../../i18n/message'
import reading from '../../locales/en/reading'
import rules from '../../locales/en/rules'
import { isCalendarDate } from './calendar'
import { tidyTypedText } from './typedText'
import type { Reading } from './values'

const message = messagesOf(reading, rules)

const MONTH_NAMES = 'january february march april may june july august september october november december'.split(' ')

// How each begins, since their spellings vary.
const BENGALI_MONTHS = ['জানু', 'ফেব', 'মার্চ', 'এপ্রি', 'মে', 'জুন', 'জুলা', 'আগ|অগ', 'সেপ', 'অক্ট', 'নভে', 'ডিসে']
const WEEKDAYS = [
  'sun(day)?|রবি|রোব',
  'mon(day)?|সোম',
  'tue(s|sday)?|মঙ্গল',
  'wed(nesday)?|বুধ',
  'thu(rs?|rsday)?|বৃহস্পতি',
  'fri(day)?|শুক্র',
  'sat(urday)?|শনি',
].map((names) => new RegExp(`^(${names})(বার)?$`))
const BENGALI_MONTH_STARTS = BENGALI_MONTHS.map((start) => new RegExp(`^(${start})`))
// Ordinal endings, and the marks of the Gregorian era.
const FILLER = /^(of|লা|রা|ঠা|ই|শে|ইং|খ্রি.*)$/

const YEAR_FIRST = /^(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)$/
const YEAR_LAST = /^(\d\d?)[-/. ](\d\d?)[-/. ](\d{4})$/
const DAY_THEN_MONTH_NAME = /^(\d\d?)(?:st|nd|rd|th)?[-/. ]?([a-z]{3,})[-/., ]*(\d{4})$/
const MONTH_NAME_THEN_DAY = /^([a-z]{3,})[-/. ]?(\d\d?)(?:st|nd|rd|th)?[-/., ]+(\d{4})$/

const monthNumber = (name = ''): string => String(MONTH_NAMES.findIndex((month) => month.startsWith(name)) + 1)

const toDate = (year = '', month = '', day = ''): string => `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`

/** Which comes first in a date like 01/02/2027. */
export type DateOrder = 'dmy' | 'mdy'

/** Every date that the text could stand for, whether or not the calendar has it. */
function candidates(text: string, order?: DateOrder): string[] {
  let parts: RegExpExecArray | null
  if ((parts = YEAR_FIRST.exec(text))) return [toDate(parts[1], parts[2], parts[3])]
  if ((parts = YEAR_LAST.exec(text))) {
    const readings = { dmy: toDate(parts[3], parts[2], parts[1]), mdy: toDate(parts[3], parts[1], parts[2]) }
    return order ? [readings[order]] : Object.values(readings)
  }
  if ((parts = DAY_THEN_MONTH_NAME.exec(text))) return [toDate(parts[3], monthNumber(parts[2]), parts[1])]
  if ((parts = MONTH_NAME_THEN_DAY.exec(text))) return [toDate(parts[3], monthNumber(parts[1]), parts[2])]
  return []
}

/** Puts Bengali month names into English, and takes out the day of the week. */
function withoutWords(text: string): { date: string; weekday: number } {
  let weekday = -1
  const date = text.replace(/[\p{L}\p{M}]+/gu, (word) => {
    const day = WEEKDAYS.findIndex((names) => names.test(word))
    if (day >= 0) weekday = day
    if (day >= 0 || FILLER.test(word)) return ''
    return MONTH_NAMES[BENGALI_MONTH_STARTS.findIndex((start) => start.test(word))] ?? word
  })
  return { date: date === text ? text : date.replace(/^[ ,.]+|[ ,.()]+$/g, '').replace(/ +/g, ' '), weekday }
}

/** Reads a typed date into YYYY-MM-DD. Without an order, one whose day and month could be swapped is refused. */
export function readDate(text: string, order?: DateOrder): Reading<string> {
  const tidy = tidyTypedText(text)
  const { date: bare, weekday } = withoutWords(tidy.toLowerCase().normalize('NFC'))
  const possible = candidates(bare.replace(/ ?([-/.]) ?/g, '$1'), order)
  if (possible.length === 0) return { problem: message('rule.date') }

  const [date, other] = new Set(possible.filter(isCalendarDate))
  if (!date) return { problem: message('reading.notOnCalendar', { text: tidy }) }
  if (other) return { problem: message('reading.twoDates', { one: { date }, other: { date: other } }) }
  if (weekday >= 0 && new Date(`${date}T00:00Z`).getUTCDay() !== weekday)
    return { problem: message('reading.wrongWeekday', { date: { date } }) }
  return { value: date }
}
