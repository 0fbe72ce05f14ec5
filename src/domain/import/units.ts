// Some codes are also English words, which a heading is likelier to mean.
const WORDS = ['ALL', 'TOP', 'TRY', 'CUP', 'PEN', 'GEL', 'BOB', 'MAD', 'MOP', 'SOS']
const ISO_CODES = new Set(Intl.supportedValuesOf('currency'))
const FOREIGN_SIGN = /(?![৳৲])\p{Sc}|\bUS\b|د\.إ|ر\.س/u
const FOREIGN_NAME =
  /^((dollar|euro|pound|rupee|dirham|riyal|rial|dinar|ringgit|franc|peso)s?|yen|yuan|rmb|baht|rupiah|rs|rm|rp|kr|dhs?|zł|kč|ডলার|রুপি|ইউরো|পাউন্ড|দিরহাম|रु)$/i
const TAKA = /^(৳|bdt|tk\.?|taka|টাকা)$/i
const MINOR_UNIT = /^(cents?|poisha|paisa|paise|minor|subunits?|পয়সা)$/i
// A number means something else under these, so it goes to its field with the word attached.
const OTHER_UNIT = /^(%|(thousand|lakh|lac|crore|million)s?|হাজার|লাখ)$/i
const PERIOD = /^(year|quarter|month|invoice|week|day)s?$/i

/** "amountInUSD (%)" as amount, In, USD and %. */
export const wordsOf = (text: string): string[] =>
  text.replace(/([a-z])([A-Z])/g, '$1 $2').match(/[\p{L}\p{M}]+|\p{Sc}|%/gu) ?? []

export const isTaka = (text: string): boolean => TAKA.test(text.trim())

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
  const words = wordsOf(heading.replace(/per ?cent(age)?/gi, '%').replace(/['’(]000s?\b/, ' thousand'))
  const other = words.find((word) => OTHER_UNIT.test(word))
  const taka = words.find(isTaka)
  // "BDT or %" leaves it to each row.
  if (other === '%' && (taka || words.includes('or'))) return foreignCurrencyIn(heading)
  return foreignCurrencyIn(heading) ?? other ?? (namesMinorUnit(heading) ? undefined : taka)
}

export const periodInHeading = (heading: string): string | undefined =>
  wordsOf(heading).find((word) => PERIOD.test(word))

export const notInBdt = (amount: string): string =>
  `“${amount}” is in another currency. Amounts are in BDT: convert it, and enter the result.`
