// Words that multiply a number: 5k, 1.5 lakh, ৫০ হাজার.
import { readNumber } from '../shared/readNumber'
import type { Reading } from '../shared/values'

const SCALES: [words: RegExp, factor: number][] = [
  [/^(hundreds?|শ|শো|শত)$/i, 100],
  [/^(k|thousands?|ha[jz]aa?r|হাজারে?)$/i, 1000],
  [/^(l|la(kh|c|kkho)s?|(লাখ|লক্ষ)ে?)$/i, 100_000],
  [/^(mn|millions?|মিলিয়নে?)$/i, 1_000_000],
  [/^(cr|crores?|koti|কোটি(তে)?)$/i, 10_000_000],
]

const NUMBER_AND_WORD = /([\d.,]+) ?([\p{L}\p{M}]*)\.? ?/gu
const EXACT_DIGITS = 15

/** What a word such as "lakh" multiplies by. */
export const scaleOf = (word: string): number | undefined => SCALES.find(([words]) => words.test(word))?.[1]

const ONE_TO_TEN = [
  'one|এক',
  'two|দুই',
  'three|তিন',
  'four|চার',
  'five|পাঁচ',
  'six|ছয়',
  'seven|সাত',
  'eight|আট',
  'nine|নয়',
  'ten|দশ',
]
const NUMBER_WORDS: [words: RegExp, digits: string][] = [
  ...ONE_TO_TEN.map((words, index): [RegExp, string] => [new RegExp(`^(${words})`, 'i'), String(index + 1)]),
  [/^দেড়/, '1.5'],
  [/^আড়াই/, '2.5'],
  // সাড়ে adds a half to the number after it.
  [/^সাড়ে ?(\d+)/, '$1.5'],
]

/** "এক লাখ" as "1 লাখ". */
const withLeadingDigits = (text: string): string =>
  NUMBER_WORDS.reduce((result, [words, digits]) => result.replace(words, digits), text)

/** "1.5 lakh" or "1 lakh 50 thousand", with no unit. Undefined if the text is not of that form. */
export function readScaledNumber(plain: string): Reading<number> | undefined {
  const text = withLeadingDigits(plain)
  if (!/\p{L}/u.test(text) || text.replace(NUMBER_AND_WORD, '') !== '') return undefined
  let total = 0
  let previousFactor = Infinity
  for (const [, digits = '', word = ''] of text.matchAll(NUMBER_AND_WORD)) {
    const factor = word ? scaleOf(word) : 1
    const { value, problem } = readNumber(digits)
    // Each part is smaller than the word before it. A bare end is refused too: "2k5" could be 2,005 or 2,500.
    const isUnclearEnd = factor === 1 && digits.length < 3
    if (!factor || isUnclearEnd || factor >= previousFactor) return undefined
    if (value === undefined) return { problem }
    if (value * factor >= previousFactor) return undefined
    total += value * factor
    previousFactor = factor
  }
  // In binary, 1.1 times 100,000 is 110000.00000000001.
  return { value: Number(total.toPrecision(EXACT_DIGITS)) }
}
