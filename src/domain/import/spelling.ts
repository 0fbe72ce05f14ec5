import { createFormatter, toEnglish } from '../../i18n/format'
import type { Localizable } from '../../i18n/message'
import bengaliFields from '../../locales/bn/fields'
import { tidyTypedText } from '../shared/typedText'

/**
 * One spelling for text that looks the same. Keyboards write য়, ড় and ো as one character or two, and put joiners
 * between letters. A pattern that is tested against this has to be written in NFC itself.
 */
export const plainSpelling = (text: string): string => tidyTypedText(text).normalize('NFC')

// Bengali letters that sound alike, which people swap: কোম্পানী and কোম্পানি, ধরণ and ধরন.
const SOUNDS_LIKE: Record<string, string> = { 'ী': 'ি', 'ূ': 'ু', ণ: 'ন', ৎ: 'ত্', 'ঁ': '' }

/** Drops case, spacing, punctuation and a note in brackets: "Discount Value (BDT)*" is "discountvalue". */
export const foldName = (text: string): string =>
  plainSpelling(text)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\(.*\)|[^\p{L}\p{M}\p{N}%]/gu, '')
    .replace(/\p{Script=Bengali}/gu, (letter) => SOUNDS_LIKE[letter] ?? letter)

const toBengali = createFormatter('bn', bengaliFields).format

/** The label of a field or a choice. A file may be in either language, whichever the panel is in. */
export const inEveryLanguage = (label: Localizable): string[] => [toEnglish(label), toBengali(label)]
