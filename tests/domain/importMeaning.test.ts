import { describe, expect, test } from 'vitest'
import { codeColumns, codesCsv } from '@/domain/codes/csv'
import { hasQuestions } from '@/domain/import/findings'
import { readTable } from '@/domain/import/readTable'
import { terms } from '../support/codes'
import { inEnglish } from '../support/english'
import { csv, grid, openTopics, problemOf, read, termsOf, xlsx } from '../support/importFiles'
import { workbook } from '../support/workbook'

describe('a cell means what it shows', () => {
  test.each([
    ['Code', 42, '"EID"000', { discount_code: 'EID042' }],
    ['Code', 1234, '00-0000', { discount_code: '00-1234' }],
    ['Code', 'x1', '"EID-"@', { discount_code: 'EID-X1' }],
    ['Companies', 42, '\\C0000', { companies: ['C0042'] }],
    ['Name', 72322, 'mmmm yyyy', { name: 'January 2098' }],
    ['Discount', 1000 / 3, '#,##0.00', { discount_value: 333.33 }],
    ['Discount', 1250.5, '[$-407]#,##0.000', { discount_value: 1250.5 }],
    ['Discount', 150000, '[>=100000]##\\,##\\,##0;##,##0', { discount_value: 150000 }],
    ['Discount', 1500, '_([$BDT]\\ * #,##0.00_)', { discount_value: 1500 }],
    ['Number Cap', 5, '0 "uses"', { discount_number_cap: 5 }],
    ['Expiry', 72322.75, '[$-5000445]dddd d mmmm', { expiration_date: '2098-01-02' }],
    ['Expiry (UTC)', 72322.75, 22, { expiration_date: '2098-01-03' }],
  ])('%s: %s as %s', (heading, value, format, expected) =>
    expect(termsOf(xlsx({ [heading]: { value, format } }))).toMatchObject([expected]),
  )

  test.each([
    [{ value: 499.5, format: 3 }, 500, 'not exactly what the cell holds, in these rows: 2.'],
    [{ value: 50, format: 44 }, 50, 'It was read as BDT in these rows: 2.'],
  ])('with a note for %j', (Discount, discount_value, note) =>
    expect(read(xlsx({ Discount }))).toMatchObject({
      rows: [{ terms: { discount_value } }],
      notes: [expect.stringContaining(note)],
    }),
  )

  const awaitingCalculation = (xml) => xml.replace('</sheets>', '$&<calcPr fullCalcOnLoad="1"/>')
  test.each([
    ['companies', 'never calculated', xlsx({ Companies: { xml: '><f>A1</f><v>0</v>' } }, awaitingCalculation)],
    ['companies', 'never calculated', xlsx({ Companies: { xml: 't="str"><f>A1</f>' } })],
    ['discount_code', 'formula gives 0', xlsx({ Code: { xml: '><f>A1</f><v>0</v>' } })],
    ['name', 'the error #BUSY', xlsx({ Name: { xml: 't="e"><v>#BUSY</v>' } })],
    ['companies', 'the error Err:502', csv({ Companies: 'Err:502' })],
    ['companies', 'the error #WERT!', csv({ Companies: '#WERT!' })],
    ['companies', 'format hides', xlsx({ Companies: { value: 'C1', format: ';;;' } })],
    ['companies', 'turned this into “1,234”', xlsx({ Companies: { value: 1234, format: 3 } })],
    ['companies', '32,767 characters', xlsx({ Companies: 'COMP1 '.repeat(6000).slice(0, 32_767) })],
    ['companies', '65,535 characters', csv({ Companies: 'COMP1 '.repeat(11_000).slice(0, 65_535) })],
    ['companies', 'over 128 characters', csv({ Companies: 'C'.repeat(129) })],
    ['companies', 'at most 5000', csv({ Companies: Array.from({ length: 5001 }, (_, n) => `C${n}`).join(' ') })],
    ['companies', 'reads like a rule', csv({ Companies: 'all except C1' })],
    ['discount_value', 'Enter a number', xlsx({ Discount: { value: 5000, format: '0,"M"' } })],
    ['discount_value', 'does not fit', csv({ Discount: undefined, 'Discount (lakh)': 2, 'Amount Type': 'percentage' })],
    ['expiration_date', '“IST” is unclear', csv({ Expiry: '2099-01-31 22:00 IST' })],
  ])('or is a problem in %s: %s', (field, cause, source) => expect(problemOf(source, field)).toContain(cause))
})

describe('a workbook is read by namespace and relationship', () => {
  const swap = (pairs) => (text) => pairs.reduce((all, [from, to]) => all.replaceAll(from, to), text)
  test.each(
    Object.entries({
      'other prefixes': swap([
        [/<(\/?)(?!Relationship)(\w)/g, '<$1x:$2'],
        [/xmlns=(?="[^"]*main)/g, 'xmlns:x='],
        ['xmlns:r=', 'xmlns:ns='],
        ['r:id', 'ns:id'],
      ]),
      strict: swap([
        ['schemas.openxmlformats.org/spreadsheetml/2006', 'purl.oclc.org/ooxml/spreadsheetml'],
        ['schemas.openxmlformats.org/officeDocument/2006', 'purl.oclc.org/ooxml/officeDocument'],
        ['><v>72322', ' t="d"><v>2098-01-02T00:00:00'],
      ]),
      'other part names': swap([
        ['xl/', 'book/'],
        ['workbook.xml', 'main.xml'],
        ['"styles.xml', '"/book/my%20looks.xml'],
        ['styles.xml', 'My looks.xml'],
        ['"sharedStrings.xml', '"../book/text.xml'],
        ['sharedStrings.xml', 'text.xml'],
      ]),
      'the 1904 system beside an extension': swap([
        ['<sheets>', '<workbookPr date1904="1"/><sheets>'],
        ['</sheets>', '</sheets><extLst><ext xmlns:x15="urn:x15"><x15:workbookPr/></ext></extLst>'],
        ['72322', '70860'],
      ]),
      'a space in the last column': swap([['</row>', '<c r="XFD2" t="inlineStr"><is><t> </t></is></c></row>']]),
    }),
  )('%s', (_name, edit) =>
    expect(termsOf(xlsx({ Code: { padded: 7 }, Expiry: { date: 72322 } }, edit))).toMatchObject([
      { discount_code: '007', expiration_date: '2098-01-02' },
    ]),
  )
})

describe('what is hidden', () => {
  test.each(['hidden="true"', 'ht="0"'])('a row with %s is named and asked about', (attribute) => {
    const file = xlsx([{}, {}, {}], (xml) => xml.replace('<row r="3"', `$& ${attribute}`))
    expect(read(file).asked).toEqual([{ topic: 'hiddenRows', text: expect.stringContaining(': 3.') }])
    expect(termsOf(file, { hiddenRows: 'skip' })).toMatchObject([{ discount_code: 'EID' }, { discount_code: 'EID2' }])
    expect(termsOf(file, { hiddenRows: 'import' })).toHaveLength(3)
  })

  test.each(['hidden="1"', 'width="0"'])('so is a column with %s', (attribute) => {
    const hide = (xml) => xml.replace('<sheetData>', `<cols><col min="7" max="9" ${attribute}/></cols>$&`)
    const file = xlsx({ Companies: 'C1' }, hide)
    expect(openTopics(file)).toEqual(['hiddenColumns'])
    expect(termsOf(file, { hiddenColumns: 'skip' })[0].companies).toEqual([])
    expect(termsOf(file, { hiddenColumns: 'import' })[0].companies).toEqual(['C1'])
  })

  test('a hidden sheet is named, and read only when chosen', () => {
    const edit = (xml) => xml.replace('name="Old"', '$& state="hidden"')
    const both = workbook({ Old: grid([{ Code: 'OLD' }]), New: grid([{}]) }, { edit })
    expect(inEnglish(readTable(both).notes)).toContain('These hidden sheets were not read: Old.')
    expect(readTable(both, 'Old').rows[0].cells[1]).toBe('OLD')
    expect(() => readTable(workbook({ Old: grid([{}]), Notes: [['Hello']] }, { edit }))).toThrow('Only hidden sheets')
  })
})

describe('amounts are in BDT', () => {
  test.each([
    xlsx({ Discount: { value: 50, format: '[$AED] #,##0.00' } }),
    xlsx({ Discount: { value: 50, format: '[$Rs.-4009] #,##0' } }),
    xlsx({ Discount: { value: 50, format: '0\\ "kr"' } }),
    csv({ Discount: '€50' }),
    csv({ Discount: undefined, 'Discount in SAR': 50 }),
    csv({ Discount: undefined, discount_value_usd: 50 }),
    csv({ Discount: undefined, 'Discount [£]': 50 }),
    csv({ 'Currency Code': 'myr' }),
    csv({ Unit: '$' }),
  ])('another currency is refused (%#)', (source) =>
    expect(problemOf(source, 'discount_value')).toContain('Amounts are in BDT'),
  )

  test('a currency column bears on amounts, and not on percentages', () => {
    const percentage = { 'Amount Type': 'percentage', Currency: 'USD' }
    expect(termsOf(csv({ Currency: 'bdt' }, percentage))).toHaveLength(2)
    expect(problemOf(csv({ ...percentage, 'Amount Cap': 5 }), 'discount_amount_cap')).toContain('“5 USD”')
  })

  test('a title speaks for the file', () => {
    expect(() => readTable(`All amounts in USD\n${csv({})}`)).toThrow('Row 1 says that this file is in USD.')
    expect(termsOf(`Dollar Day, amounts in BDT\n${csv({})}`)).toHaveLength(1)
  })

  test.each(['Amount Off', 'Discount (paisa)', 'discount_cents'])('%s may be in minor units', (heading) => {
    const file = csv({ Discount: undefined, [heading]: 5501 })
    expect(openTopics(file)).toEqual(['amountsIn'])
    expect(termsOf(file, { amountsIn: 'poisha' })[0].discount_value).toBe(55.01)
    expect(termsOf(file, { amountsIn: 'bdt' })[0].discount_value).toBe(5501)
  })
})

describe('companies', () => {
  test.each([
    ['Any company', []],
    ['ALL', []],
    ['সবাই', []],
    ['A1 B2 A1', ['A1', 'B2']],
    ['A1, B2', ['A1', 'B2']],
    ['ACME BETA', ['ACME', 'BETA']],
    ['["All"]', ['All']],
  ])('%s', (Companies, expected) => expect(termsOf(csv({ Companies }))[0].companies).toEqual(expected))

  test.each([
    ['Acme Ltd, Beta Foods', ['Acme Ltd', 'Beta Foods'], ['Acme', 'Ltd', 'Beta', 'Foods']],
    ['A1 B2\nC3', ['A1 B2', 'C3'], ['A1', 'B2', 'C3']],
    ['Acme Ltd', ['Acme Ltd'], ['Acme', 'Ltd']],
  ])('%j is asked about', (Companies, byCommas, bySpaces) => {
    const file = csv({ Companies })
    expect(openTopics(file)).toEqual(['companySeparator'])
    expect(termsOf(file, { companySeparator: 'commas' })[0].companies).toEqual(byCommas)
    expect(termsOf(file, { companySeparator: 'spaces' })[0].companies).toEqual(bySpaces)
  })
})

test.each([
  ['2099-01-31T18:00:00Z', '2099-02-01'],
  ['2099-01-31T17:59:59.999Z', '2099-01-31'],
  ['2099-01-31 23:59:59 +0000', '2099-02-01'],
  ['2099-02-01T02:00+09:00', '2099-01-31'],
  ['2099-01-31 10:00 AM PST', '2099-02-01'],
  ['2099-07-31 14:00 America/New_York', '2099-08-01'],
  ['2099-01-31 12:59 America/New_York', '2099-01-31'],
  ['Sat Jan 31 2099 23:45:00 GMT+0530 (India Standard Time)', '2099-02-01'],
  ['2099-01-31 23:59', '2099-01-31'],
  ['Never', null],
])('%s is %s in Dhaka', (Expiry, date) => expect(termsOf(csv({ Expiry }))[0].expiration_date).toBe(date))

describe('a time of day', () => {
  const notesOn = (Expiry) => read(xlsx([{ Expiry: '2099-03-05' }, { Expiry }])).notes

  test.each([
    '2099-03-05 22:00',
    '5 Mar 2099 10 PM',
    '2099-03-05T00:00:00Z',
    '1900000000',
    { value: 72322.75, format: 22 },
  ])('in %j is left out with a note', (Expiry) =>
    expect(notesOn(Expiry)).toEqual([expect.stringContaining('time of day was left out of these rows: 3.')]),
  )

  test.each(['2099-03-05 00:00', '2099-03-05 23:59:59', '5 Mar 2099 11:59 PM', '2099-03-05T17:59:59Z', '1893434399'])(
    'in %j marks the edge of a day in Dhaka, and needs none',
    (Expiry) => expect(notesOn(Expiry)).toEqual([]),
  )

  test('at both ends gives one note', () =>
    expect(read(csv({ Starts: '2099-03-05 09:00', Ends: '2099-03-05 12:00' })).notes).toHaveLength(1))

  test('a span of hours is not taken for an offset', () =>
    expect(problemOf(csv({ Expiry: '2099-03-05 18:00-22:00' }), 'expiration_date')).toContain('is unclear'))
})

test('a two-digit year is read once the order is given', () => {
  expect(read(csv({ Expiry: '31/12/45' })).questions.ambiguousDate).toBe('31/12/45')
  expect(termsOf(csv({ Expiry: '31/12/45' }), { dateOrder: 'dmy' })[0].expiration_date).toBe('2045-12-31')
})

describe('other tools’ files', () => {
  test.each([
    [
      { 'End Date': '2099-01-31', Company: 'C1' },
      { expiration_date: '2099-01-31', companies: ['C1'] },
    ],
    [
      { valid_from_utc: '2099-01-31 18:00', 'Min. Spend': 900 },
      { start_date: '2099-02-01', min_order_amount: 900 },
    ],
    [{ 'Usage limit (per user)': 2 }, { single_use_cap: 2, discount_number_cap: 10 }],
    [
      { Discount: '-20.0', Status: 'Expired' },
      { discount_value: 20, status: 'Inactive' },
    ],
    [
      { 'Amount Type': 'fixed_cart', Valid: 'false' },
      { discount_amount_type: 'fixed', status: 'Inactive' },
    ],
    [
      { Type: 'introductory', 'Duration In Months': 3 },
      { duration_type: 'months', duration_value: 3 },
    ],
  ])('%j', (change, expected) => expect(termsOf(csv(change))).toMatchObject([expected]))

  test('a column of percentages beside one of amounts', () => {
    const columns = { 'Amount Type': undefined, 'Percent Off': '' }
    expect(termsOf(csv(columns, { Discount: '', 'Percent Off': 15 }))).toMatchObject([
      { discount_amount_type: 'fixed', discount_value: 50 },
      { discount_amount_type: 'percentage', discount_value: 15 },
    ])
  })

  test('one minus sign among other values stays a mistake', () =>
    expect(problemOf(csv({ Discount: -5 }, {}), 'discount_value')).toBe('Discount value must be greater than 0.'))

  test('earlier uses are asked about, and can lower the cap', () => {
    const file = csv({ 'Times Redeemed': 3 }, { 'Times Redeemed': 10 })
    expect(openTopics(file)).toEqual(['priorUsage'])
    expect(read(file, { priorUsage: 'subtract' }).rows).toMatchObject([
      { terms: { discount_number_cap: 7 } },
      { problems: { discount_number_cap: expect.stringContaining('used up') } },
    ])
    expect(termsOf(file, { priorUsage: 'ignore' })[1].discount_number_cap).toBe(10)
  })

  test.each([{ Tier: 'Gold' }, { 'Companies (excluded)': 'C1' }, { newCustomersOnly: 'yes' }, { Bis: '31.12.2099' }])(
    '%j looks like a restriction, and is left out only when the admin says so',
    (change) => {
      expect(read(csv(change)).restrictingColumns).toEqual([6])
      expect(hasQuestions(read(csv(change)))).toBe(true)
      expect(termsOf(csv(change), { ignoredColumns: [6] })[0].companies).toEqual([])
    },
  )

  test('so does a term that a five-route backend lacks', () =>
    expect(read(csv({ 'Start Date': '2099-01-01' }), {}, 'core').restrictingColumns).toEqual([6]))

  test('notes and bookkeeping do not', () =>
    expect(termsOf(csv({ Notes: 'x', 'Created At': '2020-01-01', Plans: 'All plans', 'Company RM': '' }))).toHaveLength(
      1,
    ))
})

test('a duration and a cap that do not apply get a note', () =>
  expect(read(csv({ 'Duration Value': 3, 'Amount Cap': 200 })).notes).toEqual([
    'A duration applies only to an introductory period, so it was left out of these rows: 2.',
    'An amount cap applies only to a percentage, so it was left out of these rows: 2.',
  ]))

test('an export imports whole and unasked, whatever it resembles', () => {
  const lists = [['All'], ['Acme Ltd', 'Beta'], ['Dec-45'], Array.from({ length: 4096 }, (_, n) => `C${100_000 + n}`)]
  const codes = lists.map((companies, id) => ({
    ...terms({ discount_code: `C${id}`, companies }),
    id,
    usage_count: 100,
  }))
  const file = new TextEncoder().encode(codesCsv(codes, codeColumns('full')))
  expect(termsOf(file)).toMatchObject(lists.map((companies) => ({ companies, discount_number_cap: 100 })))
  expect(read(file).notes[0]).toContain('Earlier uses are not carried over')
})

// Written out, because these files stay as they are however many columns an export gains.
test.each([
  [
    'core',
    'name,discount_code,discount_type,duration_type,duration_value,discount_amount_type,discount_value,discount_amount_cap,discount_number_cap,single_use_cap,companies,expiration_date,status,id,usage_count,created_at',
    'Why???,EID,onboarding,,,fixed,50,,10,1,,,Active,7,3,2026-01-01T00:00:00Z',
  ],
  [
    'full',
    'name,discount_code,discount_type,duration_type,duration_value,discount_amount_type,discount_value,discount_amount_cap,discount_number_cap,single_use_cap,min_order_amount,companies,start_date,expiration_date,status,metadata,id,usage_count,created_at,source,batch_id',
    'Why???,EID,onboarding,,,fixed,50,,10,1,,,,,Active,,7,3,2026-01-01T00:00:00Z,admin,',
  ],
])('the first release’s %s export is still taken as an export', (_profile, header, row) => {
  const file = `\ufeff${header}\r\n${row}\r\n`
  expect(readTable(Buffer.from(file))).toMatchObject({ isExport: true, looksUntouched: true })
  expect(termsOf(file)).toMatchObject([{ name: 'Why???', discount_value: 50, discount_number_cap: 10 }])
  expect(readTable(file.replace('name,discount_code', 'discount_code,name')).isExport).toBe(false)
})

describe('plans, budgets and the two flags', () => {
  test.each([
    [{ Plans: 'pro, team;scale' }, { plans: ['pro', 'team', 'scale'] }],
    [{ 'Plan IDs': '["Pro Plus"]' }, { plans: ['Pro Plus'] }],
    [{ Plans: 'All plans' }, { plans: [] }],
    [
      { Combinable: 'Yes', 'First Order Only': 'না' },
      { combinable: true, first_order_only: false },
    ],
    [
      { Stackable: 'TRUE', Budget: '৳50,000' },
      { combinable: true, budget_amount: 50_000 },
    ],
    [{}, { plans: [], combinable: false, first_order_only: false, budget_amount: null }],
  ])('%j', (change, expected) => expect(termsOf(csv(change))[0]).toMatchObject(expected))

  test.each([
    [{ Plans: 'Pro Plus' }, 'plans', 'List the IDs of the plans'],
    [{ Plans: 'all except basic' }, 'plans', 'List the IDs of the plans'],
    [{ Combinable: 'sometimes' }, 'combinable', 'neither yes nor no'],
  ])('%j is not guessed at', (change, field, message) => expect(problemOf(csv(change), field)).toContain(message))

  test.each([[['all', 'Pro Plus', '007']], [['P1', 'team2']], [[]]])(
    'an export with the plans %j reads back the same',
    (plans) => {
      const added = { plans, first_order_only: true, budget_amount: 1500.5, combinable: false }
      expect(termsOf(codesCsv([{ id: 1, ...terms(added) }], codeColumns('full')))[0]).toMatchObject(added)
    },
  )

  test('on a five-route backend, a column of plans is a restriction that it cannot keep', () => {
    expect(read(csv({ Plans: 'pro' }), {}, 'core').restrictingColumns).toEqual([6])
  })
})
