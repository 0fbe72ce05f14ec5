import { strToU8, zipSync } from 'fflate'

const STYLES = { percent: 1, date: 2, padded: 3, taka: 4, dollars: 5 }
const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

/** An xlsx file. A cell is text, a number, null, { percent | date | padded | taka | dollars: number }, or { xml } as it should stand. */
export function workbook(sheets, { afterRows = '' } = {}) {
  const strings = []
  function cell(value, reference) {
    if (value === null) return ''
    if (typeof value === 'string') return `<c r="${reference}" t="s"><v>${strings.push(value) - 1}</v></c>`
    if (value.xml) return `<c r="${reference}" ${value.xml}</c>`
    const [style, number] = typeof value === 'number' ? ['', value] : Object.entries(value)[0]
    return `<c r="${reference}" s="${STYLES[style] ?? 0}"><v>${number}</v></c>`
  }
  const row = (cells, index) =>
    `<row r="${index + 1}">${cells.map((value, column) => cell(value, String.fromCharCode(65 + column) + (index + 1))).join('')}</row>`

  const names = Object.keys(sheets)
  const parts = {
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/worksheets/sheet${index}.xml`,
        `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData>${afterRows}</worksheet>`,
      ]),
    ),
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="r${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, index) => `<Relationship Id="r${index}" Target="worksheets/sheet${index}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="[$৳-845]#,##0"/><numFmt numFmtId="166" formatCode="&quot;$&quot;0.00"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/></cellXfs></styleSheet>',
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${escape(text)}</t></si>`).join('')}</sst>`,
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])))
}
