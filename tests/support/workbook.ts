import { strToU8, zipSync } from 'fflate'

const FORMATS = { percent: 10, date: 14, padded: '000', taka: '[$৳-845]#,##0', dollars: '"$"0.00' }
const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main'
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;')

/**
 * An xlsx file. A cell is text, a number, null, { percent | date | padded | taka | dollars: number },
 * { value, format } with a pattern or a built-in id, or { xml } as it should stand.
 * `edit` rewrites the text of every part, and every part's name.
 */
export function workbook(sheets, { afterRows = '', edit = (text) => text } = {}) {
  const strings = []
  const formats = [0]
  function cell(given, reference) {
    if (given === null) return ''
    if (given.xml) return `<c r="${reference}" ${given.xml}</c>`
    const kind = Object.keys(FORMATS).find((name) => given[name] !== undefined)
    const { value = given, format } = kind ? { value: given[kind], format: FORMATS[kind] } : given
    const style = format ? formats.push(format) - 1 : 0
    return typeof value === 'string'
      ? `<c r="${reference}" s="${style}" t="s"><v>${strings.push(value) - 1}</v></c>`
      : `<c r="${reference}" s="${style}"><v>${value}</v></c>`
  }
  const row = (cells, index) =>
    `<row r="${index + 1}">${cells.map((value, column) => cell(value, String.fromCharCode(65 + column) + (index + 1))).join('')}</row>`
  const relationships = (list) =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${list.map(([type, target], index) => `<Relationship Id="r${index}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`).join('')}</Relationships>`
  const isBuiltIn = (format) => typeof format === 'number'

  const names = Object.keys(sheets)
  const parts = {
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/worksheets/sheet${index}.xml`,
        `<worksheet xmlns="${MAIN}"><sheetData>${sheets[name].map(row).join('')}</sheetData>${afterRows}</worksheet>`,
      ]),
    ),
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="r${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...names.map((_, index) => ['worksheet', `worksheets/sheet${index}.xml`]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'sharedStrings.xml'],
    ]),
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><numFmts>${formats.map((format, index) => (isBuiltIn(format) ? '' : `<numFmt numFmtId="${164 + index}" formatCode="${escape(format)}"/>`)).join('')}</numFmts><cellXfs>${formats.map((format, index) => `<xf numFmtId="${isBuiltIn(format) ? format : 164 + index}"/>`).join('')}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst xmlns="${MAIN}">${strings.map((text) => `<si><t>${escape(text)}</t></si>`).join('')}</sst>`,
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [edit(path), strToU8(edit(xml))])))
}
