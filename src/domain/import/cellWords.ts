// The words that people put in a cell beside a value, or in place of one.
import type { AmountType, DurationType } from '../codes/discountCode'
import { FIELDS, type FieldKind, type TermField } from '../codes/fields'
import { TRAITS } from './fieldKinds'
import { plainSpelling } from './spelling'
import { PERCENT_IN_BENGALI } from './units'

const NOTHING = /^(n\/?a|null|none|[-–—]|নেই|নাই|প্রযোজ্য নয়|)$/i
const NO_LIMIT = /^(never( expires)?|no (expiry|expiration|end)( date)?|no (limit|cap|minimum)|unlimited)$/i
const NO_LIMIT_IN_BENGALI =
  /^(সীমাহীন|অসীম|আনলিমিটেড|মেয়াদহীন|আজীবন|কখন[োও]ই? (না|নয়)|(কোনো? )?(সীমা|মেয়াদ|মেয়াদের সীমা|শেষ তারিখ) (নেই|নাই))$/
const MONTHS = / ?(months?|মাসে?)$/i
const INVOICES = / ?(invoices?|(টি ?)?(ইনভয়েসে?|বিল))$/i

// Words after a number that leave its meaning alone.
const TIMES = / ?(uses?|times?|বার|টি)$/i
const LABELS_BY_KIND: Partial<Record<FieldKind, RegExp[]>> = { discount: [/ (off|ছাড়)$/i], count: [TIMES] }
const LABELS_BY_FIELD: Partial<Record<TermField, RegExp[]>> = {
  duration_value: [MONTHS, INVOICES],
  discount_number_cap: [TIMES, / ?(compan(y|ies)|(টি ?)?কোম্পান[িী])$/i],
}

/** No word of these is long, and a list of companies can be. */
const isWord = (pattern: RegExp, text: string): boolean => text.length < 40 && pattern.test(plainSpelling(text))

export const isNothing = (text: string): boolean => isWord(NOTHING, text)

/** Among dates, only an expiry can be "never": a code that never starts is not one without a start date. */
export function meansNoLimit(field: TermField, text: string): boolean {
  const isLimit = field === 'expiration_date' || (FIELDS[field].isOptional && TRAITS[field].holds === 'number')
  return !!isLimit && (isWord(NO_LIMIT, text) || isWord(NO_LIMIT_IN_BENGALI, text))
}

/** "শতকরা ২০" and "২০ শতাংশ" as "20%". */
function withPercentSign(text: string): string {
  const bare = text.replace(PERCENT_IN_BENGALI, '')
  return bare === text ? text : `${bare.replace(/ ভাগ$/, '').trim()}%`
}

/** A number without a word such as "off" or "uses". Any other word stays, and gets it refused. */
export function withoutLabel(field: TermField, text: string): string {
  const plain = plainSpelling(text)
  const label = (LABELS_BY_FIELD[field] ?? LABELS_BY_KIND[FIELDS[field].kind])?.find((one) => one.test(plain))
  const bare = withPercentSign(label ? plain.replace(label, '') : plain)
  return bare === plain ? text : bare
}

/** The kind of discount that a value's own unit states, as in 50% or ৳500. */
export function amountTypeIn(text: string): AmountType | undefined {
  const plain = plainSpelling(text)
  if (withPercentSign(plain).includes('%')) return 'percentage'
  return /৳|bdt|tk|taka|টাকা/i.test(plain) ? 'fixed' : undefined
}

export function durationTypeIn(text: string): DurationType | undefined {
  const plain = plainSpelling(text)
  if (MONTHS.test(plain)) return 'months'
  return INVOICES.test(plain) ? 'invoices' : undefined
}
