import { cellFormat, type CellFormat } from './xlsxFormats'
import type { ReadPart } from './xlsxParts'
import { decodeEscapes, isStrikeOn } from './xlsxText'

export interface CellStyle {
  format: CellFormat
  isStruck: boolean
}

export interface Styles {
  /** By the index that a cell, a row or a column gives. */
  cellStyles: CellStyle[]
  /** The indexes of the conditional formats that strike text through. */
  strikingRuleFormats: Set<number>
}

const SECTIONS = ['numFmts', 'fonts', 'cellStyleXfs', 'cellXfs', 'dxfs']

export function readStyles(readPart: ReadPart, path: string, countsFrom1904: boolean): Styles {
  const patterns = new Map<string, string>()
  const styles: { formatId: string; font: number }[] = []
  const struckFonts = new Set<number>()
  const strikingRuleFormats = new Set<number>()
  let section = ''
  let font = -1
  let ruleFormat = -1
  readPart(path, {
    open(name, attribute) {
      if (SECTIONS.includes(name)) section = name
      const formatId = attribute('numFmtId') ?? '0'
      const isStrike = name === 'strike' && isStrikeOn(attribute('val'))
      if (section === 'numFmts' && name === 'numFmt')
        patterns.set(formatId, decodeEscapes(attribute('formatCode') ?? ''))
      if (section === 'fonts' && name === 'font') font++
      if (section === 'fonts' && isStrike) struckFonts.add(font)
      if (section === 'cellXfs' && name === 'xf') styles.push({ formatId, font: Number(attribute('fontId') ?? 0) })
      if (section === 'dxfs' && name === 'dxf') ruleFormat++
      if (section === 'dxfs' && isStrike) strikingRuleFormats.add(ruleFormat)
    },
  })
  const cellStyles = styles.map((style) => ({
    format: cellFormat(style.formatId, patterns.get(style.formatId), countsFrom1904),
    isStruck: struckFonts.has(style.font),
  }))
  return { cellStyles, strikingRuleFormats }
}
