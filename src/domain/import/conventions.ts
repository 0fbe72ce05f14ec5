// One cell can be ambiguous where the file is not: 31/12/2027 in one row settles 01/02/2028 in another.
import type { Message } from '../../i18n/message'
import { readDate, type DateOrder } from '../shared/readDate'
import { tidyTypedText } from '../shared/typedText'
import { splitTime } from './instants'
import { importMessage } from './messages'

export interface Conventions {
  dateOrder?: DateOrder
  /** The admin has said that the year comes last. */
  readsShortYears?: boolean
  hasDecimalCommas: boolean
}

/** Drops a time of day, and spells out the year of 31-Dec-27, as Excel shows a date, and of 31 Dec'27. */
export const tidyDate = (text: string): string =>
  splitTime(tidyTypedText(text))
    .date.replace(/^(\d\d?[- ][a-z]{3,}[- ])(\d\d)$/i, '$120$2')
    .replace(/ ?['‘’](\d\d)$/, ' 20$1')

export const SHORT_YEAR = /^(\d\d?[-/.]\d\d?[-/.])(\d\d)$/

export const dateOrderQuestion = (date: string): Message =>
  SHORT_YEAR.test(tidyDate(date))
    ? importMessage('importQuestion.shortYear', { date })
    : importMessage('importQuestion.dateOrder', { date })

/** The order that the dates prove, and one that stays ambiguous if they prove none. */
export function findDateOrder(dates: Iterable<string>): { order?: DateOrder; ambiguous?: string } {
  const proven = new Set<DateOrder>()
  let ambiguous: string | undefined
  for (const text of dates) {
    if (SHORT_YEAR.test(tidyDate(text))) return { ambiguous: text }
    const [dmy, mdy] = [readDate(tidyDate(text), 'dmy').value, readDate(tidyDate(text), 'mdy').value]
    if (dmy === mdy) continue
    if (dmy && mdy) ambiguous ??= text
    else proven.add(dmy ? 'dmy' : 'mdy')
  }
  return proven.size === 1 ? { order: [...proven][0] } : { ambiguous }
}

const PROVES_DECIMAL_COMMA = /\d,\d\d?$|\d\.\d{3}\.\d{3}/
const PROVES_DECIMAL_POINT = /\d\.(\d\d?|\d{4,})$|,\d+,\d{3}/

export function findDecimalCommas(numbers: Iterable<string>): boolean {
  const bare = Array.from(numbers, (text) => tidyTypedText(text).replace(/\D+$/, ''))
  return bare.some((text) => PROVES_DECIMAL_COMMA.test(text)) && !bare.some((text) => PROVES_DECIMAL_POINT.test(text))
}

/** 1.250,50 as 1,250.50. */
export const withDecimalPoint = (text: string): string => text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'))
