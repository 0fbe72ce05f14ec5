// The words that people put in a cell beside a value, or in place of one.
import type { AmountType, DurationType } from '../codes/discountCode'
import { FIELDS, type FieldKind, type TermField } from '../codes/fields'
import { withoutTakaMarks } from '../shared/readNumber'
import { readScaledNumber } from './scaleWords'
import { plainSpelling } from './spelling'
import { PERCENT_IN_BENGALI, foreignCurrencyIn } from './units'

const NOTHING = /^(n\/?a|null|none|[-–—]|নেই|নাই|প্রযোজ্য নয়|)$/i
const NO_LIMIT = /^(never( expires)?|no (expiry|expiration|end)( date)?|no (limit|cap|minimum)|unlimited)$/i
const NO_LIMIT_IN_BENGALI =
  /^(সীমাহীন|অসীম|আনলিমিটেড|মেয়াদহীন|আজীবন|কখন[োও]ই? (না|নয়)|(কোনো? )?(সীমা|মেয়াদ|মেয়াদের সীমা|শেষ তারিখ) (নেই|নাই))$/
const MONTHS = / ?(months?|মাসে?)$/i
export const INVOICES = / ?(invoices?|(টি ?)?(ইনভয়েসে?|বিল))$/i

// Words beside a number that leave its meaning alone.
const TIMES = / ?(uses?|times?|redemptions?|pcs\.?|nos\.?|x|বার|টি|টা)$/i
const COMPANIES =
  / ?(compan(y|ies)|customers?|clients?|users?|people|persons?|jon|জন|(জন |ট[িা] ?)?(কোম্পান[িী]|প্রতিষ্ঠান|গ্রাহক|ব্যবহারকারী))$/i
const UP_TO = /^(max(imum)?\.?|up ?to|সর্বোচ্চ):? ?| পর্যন্ত$/gi
const LABELS_BY_KIND: Partial<Record<FieldKind, RegExp[]>> = {
  discount: [/^(flat|ফ্ল্যাট) ?/i, / ?(off|discount|ছাড়|ডিসকাউন্ট)$/i, / (flat|ফ্ল্যাট)$/i],
  count: [TIMES],
}
const LABELS_BY_FIELD: Partial<Record<TermField, RegExp[]>> = {
  duration_value: [MONTHS, INVOICES],
  discount_amount_cap: [UP_TO],
  discount_number_cap: [/^(first|প্রথম) /i, UP_TO, TIMES, COMPANIES],
  min_order_amount: [/^(min(imum)?\.?|at least|ন্যূনতম|সর্বনিম্ন|অন্তত|কমপক্ষে):? ?|\+$/gi],
}

const PERCENTAGE_WITH_CAP =
  /^(.*(?:%|শতাংশ)(?: off| discount| ছাড়)?)[ ,;(-]*(?:max(?:imum)?\.?|up ?to|capped at|cap|সর্বোচ্চ):? ?([^()]+)\)?$/i

/** No word of these is long, and a list of companies can be. */
const isWord = (pattern: RegExp, text: string): boolean => text.length < 40 && pattern.test(plainSpelling(text))

export const isNothing = (text: string): boolean => isWord(NOTHING, text)

export const meansNoLimit = (text: string): boolean => isWord(NO_LIMIT, text) || isWord(NO_LIMIT_IN_BENGALI, text)

export const extraWordsOf = (field: TermField): RegExp[] =>
  LABELS_BY_FIELD[field] ?? LABELS_BY_KIND[FIELDS[field].kind] ?? []

/** "20 percent", "শতকরা ২০" and "২০ শতাংশ" as "20%". */
function withPercentSign(text: string): string {
  const bare = text.replace(PERCENT_IN_BENGALI, '').replace(/per ?cent$/i, '')
  return bare === text ? text : `${bare.replace(/ ভাগ$/, '').trim()}%`
}

/** A number without a word such as "off" or "uses". Any other word stays, and gets it refused. */
export function withoutExtraWords(text: string, words: readonly RegExp[] = []): string {
  const plain = plainSpelling(text)
  const bare = withPercentSign(words.reduce((rest, word) => rest.replace(word, ''), plain))
  return bare === plain ? text : bare
}

/** The two parts of "20% (max 1000 BDT)", which is how the list of codes shows a capped percentage. */
export function splitCap(text: string): { discount: string; cap?: string } {
  const [, discount = text, cap] = (text.length < 80 && PERCENTAGE_WITH_CAP.exec(plainSpelling(text))) || []
  return { discount, cap }
}

/** The kind of discount that a value's own unit states, as in 50%, ৳500 or 2 lakh. $50 is an amount too. */
export function amountTypeIn(text: string): AmountType | undefined {
  const plain = plainSpelling(text)
  if (withPercentSign(plain).includes('%')) return 'percentage'
  if (/^[\d.,]*$/.test(plain)) return undefined
  if (/৳|bdt|tk|taka|টাকা/i.test(plain)) return 'fixed'
  const bare = withoutExtraWords(plain, extraWordsOf('discount_value'))
  const isAmount = withoutTakaMarks(bare) !== bare || readScaledNumber(bare) || foreignCurrencyIn(bare)
  return isAmount ? 'fixed' : undefined
}

export function durationTypeIn(text: string): DurationType | undefined {
  const plain = plainSpelling(text)
  if (MONTHS.test(plain)) return 'months'
  return INVOICES.test(plain) ? 'invoices' : undefined
}
