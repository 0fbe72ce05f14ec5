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

/** Bengali has words of its own for 1.5 and 2.5, and for "and a half": সাড়ে 3 is 3.5. */
const withHalvesInDigits = (text: string): string =>
  text
    .replace(/^দেড় ?/, '1.5 ')
    .replace(/^আড়াই ?/, '2.5 ')
    .replace(/^সাড়ে ?(\d+)/, '$1.5')

/** "1.5 lakh" or "1 lakh 50 thousand", with no unit. Undefined if the text is not of that form. */
export function readScaledNumber(plain: string): Reading<number> | undefined {
  const text = withHalvesInDigits(plain)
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
