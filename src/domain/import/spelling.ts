import { createFormatter, toEnglish } from '../../i18n/format'
import type { Catalogue, Localizable } from '../../i18n/message'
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

/** Gives a label in English and in this Bengali. A file may be in either language, whichever the panel is in. */
export function createLabelTranslator(bengali: Catalogue): (label: Localizable) => string[] {
  const toBengali = createFormatter('bn', bengali).format
  return (label) => [toEnglish(label), toBengali(label)]
}

/** For the label of a code's field, or of a choice. */
export const inEveryLanguage = createLabelTranslator(bengaliFields)
