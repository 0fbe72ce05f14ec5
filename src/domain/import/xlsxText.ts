// A workbook's strings: the shared ones, and those written inside a cell.
import { hasContent } from './table'
import { isTrue, type XmlListeners } from './xml'

/** A stretch of text in one font. */
interface Run {
  text: string
  /** Undefined if the run has no font of its own, and so takes the cell's. */
  isStruck?: boolean
}

export interface StoredText {
  text: string
  /** Kept only if some run has a font of its own. */
  runs?: Run[]
}

/** Whether a line runs through all of a cell's text, or else the first part that has one. */
export interface Strike {
  isWhole: boolean
  part?: string
}

/** A workbook writes a character that XML cannot hold as _x000D_, and an underscore before such text as _x005F_. */
export const decodeEscapes = (text: string): string =>
  text.replace(/_x([\dA-Fa-f]{4})_/g, (_escape: string, hex: string): string => String.fromCharCode(parseInt(hex, 16)))

/** A font's `<strike>` element is on unless its `val` turns it off. */
export const isStrikeOn = (val: string | undefined): boolean => val === undefined || isTrue(val)

export function strikeOf(stored: StoredText | undefined, isCellFontStruck: boolean): Strike {
  if (!stored?.runs) return { isWhole: isCellFontStruck }
  const visible = stored.runs.filter(({ text }) => hasContent([text]))
  const struck = visible.filter(({ isStruck }) => isStruck ?? isCellFontStruck)
  if (struck.length === visible.length) return { isWhole: true }
  return { isWhole: false, part: struck[0]?.text.trim() }
}

export interface TextCollector extends Required<Omit<XmlListeners, 'isDone'>> {
  /** What was collected since the last call. */
  take: () => StoredText
}

/** Collects the text of a shared or inline string, leaving out phonetic guides. */
export function textCollector(): TextCollector {
  let runs: Run[] = []
  let run: Run = { text: '' }
  let isInText = false
  let isInGuide = false
  return {
    open(name, attribute) {
      if (name === 't') isInText = !isInGuide
      else if (name === 'rPh') isInGuide = true
      else if (name === 'r') run = { text: '' }
      else if (name === 'rPr') run.isStruck = false
      else if (name === 'strike') run.isStruck = isStrikeOn(attribute('val'))
    },
    text(text) {
      if (isInText) run.text += text
    },
    close(name) {
      if (name === 'rPh') isInGuide = false
      if (name !== 't' || !isInText) return
      runs.push({ ...run, text: decodeEscapes(run.text) })
      run = { text: '' }
      isInText = false
    },
    take() {
      const text = runs.map((one) => one.text).join('')
      const stored = runs.some(({ isStruck }) => isStruck !== undefined) ? { text, runs } : { text }
      runs = []
      return stored
    },
  }
}
