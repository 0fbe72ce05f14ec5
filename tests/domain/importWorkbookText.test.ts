import { describe, expect, test } from 'vitest'
import { readTable } from '@/domain/import/readTable'
import { inEnglish } from '../support/english'
import { grid, openTopics, problemOf, read, termsOf, xlsx } from '../support/importFiles'
import { workbook } from '../support/workbook'

const inline = (xml: string): { xml: string } => ({ xml: `t="inlineStr"><is>${xml}</is>` })

describe('characters', () => {
  test.each([
    ['Eid &#x1F319;', 'Eid 🌙'],
    ['Eid &#127769;', 'Eid 🌙'],
    ['Eid &#xD83C;&#xDF19;', 'Eid 🌙'],
    ['Eid _xD83C__xDF19_', 'Eid 🌙'],
    ['&#2440;&#x9a6; &lt;&amp;&gt;', 'ঈদ <&>'],
    ['&amp;#65;', '&#65;'],
    ['A_x005F_x0042_', 'A_x0042_'],
    ['A_X0042_', 'A_X0042_'],
  ])('%s is %s, in a shared string and an inline one', (written, name) => {
    expect(termsOf(xlsx({ Name: 'NAME' }, (xml) => xml.replace('NAME', written)))[0].name).toBe(name)
    expect(termsOf(xlsx({ Name: inline(`<t>${written}</t>`) }))[0].name).toBe(name)
  })

  test('a reference to no character is a problem', () =>
    expect(problemOf(xlsx({ Name: inline('<t>Eid &#x110000;</t>') }), 'name')).toContain('lost in saving'))

  test('a sheet’s name is decoded too', () => {
    const file = workbook({ 'A &#x1F319;': grid([{}]), B_x0020_C: grid([{}]) })
    expect(() => readTable(file)).toThrow('could hold the codes: A 🌙, B C.')
  })
})

test.each([
  ['t="inlineStr"><v>77</v><is><t>0077</t></is>', '0077'],
  ['t="inlineStr"><is><r><t>00</t></r><r><t>77</t></r><rPh><t>x</t></rPh></is><v>77</v>', '0077'],
  ['t="inlineStr"><v>77</v>', '77'],
  ['t="str"><v>NEW</v><is><t>OLD</t></is>', 'NEW'],
  ['><is><t>0077</t></is>', '0077'],
])('a cell stored as %s is read once', (xml, code) =>
  expect(termsOf(xlsx({ Code: { xml } }))[0].discount_code).toBe(code),
)

describe('strike-through', () => {
  const STRUCK_RUN = '<r><rPr><strike/></rPr><t>OLD</t></r>'
  /** Style 1 is struck through, and style 2 has the line turned off. */
  const withFonts = (xml: string): string =>
    xml
      .replace('<cellXfs>', '<fonts><font/><font><strike/></font><font><strike val="0"/></font></fonts>$&')
      .replace('</cellXfs>', '<xf fontId="1"/><xf fontId="2"/>$&<dxfs><dxf/><dxf><font><strike/></font></dxf></dxfs>')
  const secondCode = (Code: unknown, edit = (xml: string): string => xml): Uint8Array =>
    xlsx([{}, { Code }], (xml) => edit(withFonts(xml)))
  const styled = (style: number, xml: string): { xml: string } => ({ xml: `s="${style}" ${inline(xml).xml}` })

  test.each(
    Object.entries({
      'the cell’s style': secondCode(styled(1, '<t>OLD</t>')),
      'the row’s style': secondCode(inline('<t>OLD</t>'), (xml) =>
        xml.replace('<row r="3"', '$& s="1" customFormat="1"'),
      ),
      'the column’s style': secondCode(inline('<t>OLD</t>'), (xml) =>
        xml.replace('<sheetData>', '<cols><col min="2" max="2" style="1"/></cols>$&'),
      ),
      'a run of an inline string': secondCode(inline(STRUCK_RUN)),
      'a run of a shared string': secondCode('OLD', (xml) => xml.replace('<si><t>OLD</t>', `<si>${STRUCK_RUN}`)),
    }),
  )('by %s is asked about', (_name, file) => {
    expect(read(file).asked).toEqual([{ topic: 'struckRows', text: expect.stringContaining('spreadsheet: 3.') }])
    expect(termsOf(file, { struckRows: 'skip' })).toMatchObject([{ discount_code: 'EID' }])
    expect(termsOf(file, { struckRows: 'import' })).toMatchObject([{ discount_code: 'EID' }, { discount_code: 'OLD' }])
  })

  test.each([styled(2, '<t>NEW</t>'), styled(1, '<r><rPr><b/></rPr><t>NEW</t></r>')])('%j shows no line', (cell) =>
    expect(termsOf(secondCode(cell))[1].discount_code).toBe('NEW'),
  )

  test('in part of a cell is that cell’s problem, until it is typed over', () => {
    const file = xlsx({ Discount: inline('<r><rPr><strike/></rPr><t>50</t></r><r><t>60</t></r>') })
    expect(openTopics(file)).toEqual([])
    expect(problemOf(file, 'discount_value')).toContain('“50” is struck through')
    expect(termsOf(file, { fixes: { 2: { discount_value: '60' } } })[0].discount_value).toBe(60)
  })

  test.each([
    [0, []],
    [1, [expect.stringContaining('by conditional formatting')]],
  ])('by conditional format %i gets a note only if that format strikes', (id, notes) => {
    const rule = `<conditionalFormatting sqref="A2:F3"><cfRule dxfId="${id}"/></conditionalFormatting>`
    expect(inEnglish(readTable(secondCode('NEW', (xml) => xml.replace('</sheetData>', `$&${rule}`))).notes)).toEqual(
      notes,
    )
  })
})
