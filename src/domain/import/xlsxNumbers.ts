import { formatDate } from '../calendar'
import { addDays } from '../dateMath'

const BUILT_IN_DATES = /^(1[4-7]|22|2[7-9]|3[0-6]|5[0-8])$/
const UNIT = /\p{Sc}|%|BDT|Tk|USD|EUR|GBP|INR/iu
const EXACT_DIGITS = 15
const LAST_DAY_NUMBER = 2_958_465

export const builtInFormat = (id: string): string =>
  BUILT_IN_DATES.test(id) ? 'yyyy' : id === '9' || id === '10' ? '0%' : ''

function decimalText(value: number): string {
  // A workbook keeps 15 digits. A longer code has lost its end, and this spelling gets it refused.
  if (Math.abs(value) >= 10 ** EXACT_DIGITS) return value.toExponential(2).toUpperCase()
  // 1.125 is a fraction here, and must never be read as 1,125.
  return String(Number(value.toPrecision(EXACT_DIGITS))).replace(/\.\d{3}$/, '$&0')
}

/** How to turn a stored number into what its cell shows, where the format changes the meaning. */
export function numberReader(format: string, countsFrom1904: boolean): (stored: string) => string {
  const bare = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '')
  // Without its locale tags, whose $ is no dollar.
  const [unit = ''] = UNIT.exec(format.replace(/\[\$([^\]-]*)[^\]]*\]/g, '$1').replace(/[_*].|[\\"]/g, '')) ?? []
  const dayZero = countsFrom1904 ? '1904-01-01' : '1899-12-30'
  return (stored) => {
    const value = Number(stored)
    if (!Number.isFinite(value)) return stored
    if (/[dy]|mmm/i.test(bare) && value >= 1 && value <= LAST_DAY_NUMBER)
      return formatDate(addDays(dayZero, Math.floor(value + 1e-9)))
    if (bare.includes('%')) return `${decimalText(value * 100)}%`
    if (unit) return `${decimalText(value)} ${unit}`
    return /^0{2,64}$/.test(bare) && Number.isInteger(value) && value >= 0
      ? decimalText(value).padStart(bare.length, '0')
      : decimalText(value)
  }
}
