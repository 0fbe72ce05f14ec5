const BENGALI_ZERO = 0x09e6

// Joiners, direction marks, soft hyphens, variation selectors and the like. Migration 0004 has a fixed copy of this set.
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Format}]/gu
// Full-width forms, the ligatures of a PDF, and the "bold" and "italic" letters of social media.
const STYLED_ASCII = /[\uff01-\uff5e\ufb00-\ufb06\u{1d400}-\u{1d7ff}]/gu
// Unicode's Dash property leaves out three minus signs and the hyphen bullet.
const DASH = /[\p{Dash}\u02d7\u2043\u2052\u2796]/gu
// The empty Braille cell is used as a space where spaces are stripped.
const SPACES = /[\p{White_Space}\u2800]+/gu

export const withoutInvisibleMarks = (text: string): string => text.replace(INVISIBLE, '')

export const hasBengaliDigit = (text: string): boolean => /[০-৯]/.test(text)

/** Brings typed or pasted text to ASCII digits, plain hyphens and single spaces, without invisible marks. */
export function tidyTypedText(text: string): string {
  // Nearly every code and number of a large import is plain already.
  if (/^[!-~]*$/.test(text)) return text
  return withoutInvisibleMarks(text)
    .replace(/[০-৯]/g, (digit) => String(digit.charCodeAt(0) - BENGALI_ZERO))
    .replace(STYLED_ASCII, (styled) => styled.normalize('NFKC'))
    .replace(DASH, '-')
    .replace(SPACES, ' ')
    .trim()
}

const withBengaliDigits = (text: string): string =>
  text.replace(/\d/g, (digit) => String.fromCharCode(BENGALI_ZERO + Number(digit)))

/** How another system may have written an id that is searched for: "INV–1025" as typed, "INV-1025" or "INV-১০২৫". */
export function readingsOf(text: string): string[] {
  const tidy = tidyTypedText(text) || text
  return [...new Set([text, tidy, withBengaliDigits(tidy)])]
}
