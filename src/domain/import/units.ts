import type { Message } from '../../i18n/message'
import { importMessage } from './messages'
import { scaleOf } from './scaleWords'
import { plainSpelling } from './spelling'

// Some codes are also English words, which a heading is likelier to mean.
const WORDS = ['ALL', 'TOP', 'TRY', 'CUP', 'PEN', 'GEL', 'BOB', 'MAD', 'MOP', 'SOS']
const ISO_CODES = new Set(Intl.supportedValuesOf('currency'))
const FOREIGN_SIGN = /(?![৳৲])\p{Sc}|\bUS\b|د\.إ|ر\.س/u
const FOREIGN_NAME =
  /^((dollar|euro|pound|rupee|dirham|riyal|rial|dinar|ringgit|franc|peso)s?|yen|yuan|rmb|baht|rupiah|rs|rm|rp|kr|dhs?|zł|kč|(ডলার|রুপি|রূপি|রুপী|ইউরো|পাউন্ড|দিরহাম|রিয়াল|দিনার|রিঙ্গিত|ইয়েন|ইউয়ান)(ে|তে|র|ের)?|रु)$/i
const TAKA = /^([৳৲]|bdt|tk\.?|taka|টাকা(য়|র)?)$/i
const MINOR_UNIT = /^(cents?|poisha|paisa|paise|minor|subunits?|পয়সা(য়|র)?|সেন্টে?)$/i
const PERIOD = /^(year|quarter|month|invoice|week|day)s?$|^(বছর|মাস|ইনভয়েস|সপ্তাহ|দিন)ে?$/i

export const PERCENT_IN_BENGALI = /শতাংশে?|শতকরা|পার্?সেন্ট(েজ|ে)?/g

/** "amountInUSD (%)" as amount, In, USD and %. */
export const wordsOf = (text: string): string[] =>
  plainSpelling(text)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .match(/[\p{L}\p{M}]+|\p{Sc}|%/gu) ?? []

export const isTaka = (text: string): boolean => TAKA.test(plainSpelling(text))

const isCurrencyCode = (text: string): boolean =>
  ISO_CODES.has(text.toUpperCase()) && !WORDS.includes(text.toUpperCase())

/** The sign, code or name of a currency other than BDT, if the text has one. */
export const foreignCurrencyIn = (text: string): string | undefined =>
  FOREIGN_SIGN.exec(text)?.[0] ??
  wordsOf(text).find((word) => FOREIGN_NAME.test(word) || (isCurrencyCode(word) && !isTaka(word)))

/** Whether a cell holds a unit and nothing else. */
export const isUnit = (text: string): boolean =>
  isTaka(text) || (text !== 'US' && /^[^\s\d]{1,8}$/.test(text) && foreignCurrencyIn(text) !== undefined)

export const namesMinorUnit = (heading: string): boolean =>
  wordsOf(heading.replace(/per cent/i, '')).some((word) => MINOR_UNIT.test(word))

/** Whether a heading can drop this word and still name the same field. */
export const isUnitWord = (word: string): boolean =>
  isTaka(word) || MINOR_UNIT.test(word) || word === '%' || foreignCurrencyIn(word) !== undefined

/** The unit that a heading gives to its numbers, as in "Discount (%)". One that does not fit is then refused. */
export function unitInHeading(heading: string): string | undefined {
  const words = wordsOf(
    plainSpelling(heading)
      .replace(PERCENT_IN_BENGALI, '%')
      .replace(/per ?cent(age)?/gi, '%')
      .replace(/['’(]000s?\b/, ' thousand'),
  )
  // The L of a heading is likelier a level, as in L1, than a lakh.
  const scale = words.filter((word) => scaleOf(word) && !/^l$/i.test(word)).join(' ')
  const other = words.includes('%') ? '%' : scale || undefined
  const taka = words.find(isTaka)
  // "BDT or %" leaves it to each row.
  if (other === '%' && (taka || words.some((word) => ['or', 'বা', 'অথবা'].includes(word))))
    return foreignCurrencyIn(heading)
  return foreignCurrencyIn(heading) ?? other ?? (namesMinorUnit(heading) ? undefined : taka?.replace(/^টাকা.+/, 'টাকা'))
}

export const periodInHeading = (heading: string): string | undefined =>
  wordsOf(heading).find((word) => PERIOD.test(word))

export const notInBdt = (text: string): Message => importMessage('importRow.otherCurrency', { text })
