// The small xlsx readers hand over a cell's number without its format. A cell that shows 100% would then import as
// 1%, and 007 as 7. So this reads the few parts that it needs itself, over a zip library and an XML parser.
import { importMessage } from './messages'
import { FileProblem, type Grid } from './table'
import type { Lookups } from './xlsxCell'
import { openParts, relationshipsOf, type ReadPart } from './xlsxParts'
import { readSheet } from './xlsxSheet'
import { readStyles } from './xlsxStyles'
import { decodeEscapes, textCollector, type StoredText } from './xlsxText'
import { isTrue, type XmlListeners } from './xml'

export interface Sheet {
  name: string
  isHidden: boolean
  /** With `top`, it may stop once it has enough rows to find the header. */
  read: (options?: { top: boolean }) => Grid
}

const DAMAGED = importMessage('importFile.damagedWorkbook')

function readStrings(readPart: ReadPart, path: string): StoredText[] {
  const strings: StoredText[] = []
  const collector = textCollector()
  readPart(path, {
    ...collector,
    close: (name) => (name === 'si' ? strings.push(collector.take()) : collector.close(name)),
  })
  return strings
}

function orDamaged<T>(read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw error instanceof FileProblem ? error : new FileProblem(DAMAGED, { cause: error })
  }
}

export const readWorkbook = (bytes: Uint8Array): Sheet[] =>
  orDamaged(() => {
    const readPart = openParts(bytes)
    // The usual names serve only where a writer has left a relationship out.
    const workbook =
      relationshipsOf(readPart, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml'
    const related = relationshipsOf(readPart, workbook)
    const pathOf = (wanted: string): string => related.find(({ type }) => type === wanted)?.path ?? `xl/${wanted}.xml`

    const sheets: { name: string; isHidden: boolean; path: string }[] = []
    let [countsFrom1904, awaitsCalculation] = [false, false]
    readPart(workbook, {
      open(name, attribute) {
        if (name === 'workbookPr') countsFrom1904 = isTrue(attribute('date1904'))
        if (name === 'calcPr') awaitsCalculation = isTrue(attribute('fullCalcOnLoad'))
        if (name === 'sheet')
          sheets.push({
            name: decodeEscapes(attribute('name') ?? ''),
            isHidden: (attribute('state') ?? 'visible') !== 'visible',
            path: related.find(({ id }) => id === attribute('r:id'))?.path ?? '',
          })
      },
    })
    if (sheets.length === 0) throw new FileProblem(importMessage('importFile.notWorkbook'))

    const lookups: Lookups = {
      strings: readStrings(readPart, pathOf('sharedStrings')),
      ...readStyles(readPart, pathOf('styles'), countsFrom1904),
      countsFrom1904,
      awaitsCalculation,
    }
    return sheets.map(({ path, ...sheet }) => {
      const readWhole = (listeners: XmlListeners): void => {
        if (!readPart(path, listeners)) throw new FileProblem(DAMAGED)
      }
      return { ...sheet, read: (options) => orDamaged(() => readSheet(readWhole, lookups, options?.top ?? false)) }
    })
  })
