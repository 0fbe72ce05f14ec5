import { format, getFormatFromId, isDateFormat, isPercentFormat, isValidFormat } from 'numfmt'
import { importMessage } from './messages'
import { scaleOf } from './scaleWords'
import type { CellDetail } from './table'

export interface ShownCell {
  text: string
  detail?: CellDetail
}

/** Turns what a cell stores into what it shows. */
export interface CellFormat {
  number: (value: number) => ShownCell
  text: (stored: string) => ShownCell
}

const BUILT_IN_DATES = /^(14|22|2[7-9]|3[0-6]|5[0-8]|7[1-4]|77|81)$/
// These show the currency of whichever computer opens the file.
const BUILT_IN_CURRENCIES = /^([5-8]|42|44)$/
const EXACT_DIGITS = 15
const LAST_DAY_NUMBER = 2_958_465
const DAYS_FROM_1900_TO_1904 = 1462

const HIDDEN_BY_FORMAT: ShownCell = {
  text: '#HIDDEN!',
  detail: { problem: importMessage('importRow.hiddenByFormat') },
}

function builtInPattern(id: string): string {
  if (BUILT_IN_DATES.test(id)) return 'd mmm yyyy'
  if (BUILT_IN_CURRENCIES.test(id)) return ['5', '6', '42'].includes(id) ? '#,##0' : '#,##0.00'
  return getFormatFromId(Number(id)) || 'General'
}

// 1.125 is a fraction here, and must never be read as 1,125.
const withClearFraction = (text: string): string => text.replace(/\d\.\d{3}(?!\d)/, (digits) => `${digits}0`)

function decimalText(value: number): string {
  // A workbook keeps 15 digits. A longer code has lost its end, and this spelling gets it refused.
  if (Math.abs(value) >= 10 ** EXACT_DIGITS) return value.toExponential(2).toUpperCase()
  return String(Number(value.toPrecision(EXACT_DIGITS)))
}

function numberCell(text: string, detail?: CellDetail): ShownCell {
  const plain = withClearFraction(text.replace(/(?<=\d),(?=\d)/g, '').replace(/^\((.*)\)$/, '-$1'))
  return { text, detail: plain === text ? detail : { ...detail, plain } }
}

function formattedNumber(pattern: string, value: number, isInLocalCurrency: boolean): ShownCell {
  const text = format(pattern, value, { nbsp: false }).trim()
  if (text === '' && value !== 0) return HIDDEN_BY_FORMAT
  const held = decimalText(Math.abs(isPercentFormat(pattern) ? value * 100 : value))
  const [, digits = 0, word = ''] = /(\d*\.?\d+) ?([\p{L}\p{M}]*)/u.exec(text.replaceAll(',', '')) ?? []
  const isRounded = decimalText(Number(digits) * (scaleOf(word) ?? 1)) !== held
  return numberCell(text, isRounded || isInLocalCurrency ? { isRounded, isInLocalCurrency } : undefined)
}

function numberFormat(pattern: string, isInLocalCurrency: boolean, countsFrom1904: boolean): CellFormat['number'] {
  if (/^(general|@)$/i.test(pattern)) return (value) => numberCell(decimalText(value))
  // Its letters may be a unit or a prefix, so they stay for the field to judge.
  if (!isValidFormat(pattern))
    return (value) => numberCell(`${decimalText(value)} ${pattern.replace(/[#0?,.\\"]/g, '').trim()}`)
  if (!isDateFormat(pattern))
    return (value) =>
      Math.abs(value) >= 10 ** EXACT_DIGITS
        ? { text: decimalText(value) }
        : formattedNumber(pattern, value, isInLocalCurrency)

  return (value) => {
    const day = value + (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0)
    if (value < 1 || day > LAST_DAY_NUMBER) return { text: decimalText(value) }
    const plain = format(Number.isInteger(day) ? 'd mmm yyyy' : 'd mmm yyyy hh:mm:ss', day, { nbsp: false })
    return { text: format(pattern, day, { nbsp: false }), detail: { plain, isDate: true } }
  }
}

/** `code` is the workbook's own pattern for that id, if it has one. */
export function cellFormat(id: string, code: string | undefined, countsFrom1904: boolean): CellFormat {
  // A locale tag keeps its currency sign. Its language goes, so that a point is always the decimal point.
  const pattern = code
    ? code.replace(/\[\$([^\]-]*)[^\]]*\]/g, (_tag, sign: string) => sign && `"${sign}"`) || 'General'
    : builtInPattern(id)
  const changesText = /@|;.*;.*;/.test(pattern) && pattern !== '@' && isValidFormat(pattern)
  return {
    number: numberFormat(pattern, !code && BUILT_IN_CURRENCIES.test(id), countsFrom1904),
    text(stored) {
      if (!changesText || stored.trim() === '') return { text: stored }
      const text = format(pattern, stored, { nbsp: false }).trim()
      return text === '' ? HIDDEN_BY_FORMAT : { text }
    },
  }
}

/** A strict workbook stores a date as ISO 8601 text. Its clock time is what the cell shows, whatever zone follows. */
export function dayNumberOf(iso: string, countsFrom1904: boolean): number {
  const [, date, time = '00:00'] = /^(\d{4}-\d\d-\d\d)(?:T([\d:.]+))?/.exec(iso) ?? []
  const days = (Date.parse(`${date}T${time}Z`) - Date.UTC(1899, 11, 30)) / 86_400_000
  return days - (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0)
}
