import { randomBytes } from 'node:crypto'
import { zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { bodyOf, interpret } from '@/domain/import/interpret'
import { readTable } from '@/domain/import/readTable'
import { ImportSession } from '@/domain/import/session'
import { templateCsv } from '@/domain/import/template'
import { TODAY, fixed, terms } from '../support/codes'
import { inEnglish } from '../support/english'
import { workbook } from '../support/workbook'

const CONTEXT = { today: TODAY, profile: 'full' }
const HEADER =
  'name,discount_code,discount_type,discount_amount_type,discount_value,discount_amount_cap,discount_number_cap,expiration_date'
const CLEAN = `${HEADER}\nCafé’s €,007,onboarding,percentage,12.5,1000,100,2099-12-31\nSecond,B-2,early_access,fixed,100000.5,,5,2098-01-02\n`
const EXPECTED = [
  terms({ name: 'Café’s €', discount_code: '007', discount_value: 12.5 }),
  terms({
    name: 'Second',
    discount_code: 'B-2',
    discount_type: 'early_access',
    ...fixed(100000.5),
    discount_number_cap: 5,
    expiration_date: '2098-01-02',
  }),
]

const bytes = (text) => new Uint8Array(Buffer.from(text))
const read = (source, choices = {}) =>
  inEnglish(interpret(readTable(typeof source === 'string' ? bytes(source) : source), choices, CONTEXT))
const problemsOf = (source, choices) => read(source, choices).rows.map(({ damage, problems }) => damage ?? problems)

function bodiesOf(source, choices) {
  const { rows, sources, questions } = read(source, choices)
  expect(questions).toEqual({ missing: [], contested: [] })
  expect(problemsOf(source, choices)).toEqual(rows.map(() => ({})))
  return rows.map((row) => bodyOf(row, sources))
}

const sheet = (second = {}) => [
  HEADER.split(','),
  ['Café’s €', { padded: 7 }, 'onboarding', 'percentage', { percent: 0.125 }, { taka: 1000 }, 100, { date: 73050 }],
  Object.assign(['Second', 'B-2', 'early_access', 'fixed', 100000.50000000001, null, 5, { date: 72322.75 }], second),
]

test.each(
  Object.entries({
    clean: CLEAN,
    'UTF-8 with a BOM': `\ufeff${CLEAN}`,
    'UTF-16 with tabs, as Excel saves it': Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le'),
    'big-endian UTF-16 with no BOM': Buffer.from(CLEAN, 'utf16le').swap16(),
    'Windows-1252': Buffer.from(CLEAN.replace('’', '\x92').replace('€', '\x80'), 'latin1'),
    'mixed line ends': CLEAN.replace('\n', '\r').replace('\n', '\r\n'),
    'a sep= line': `sep=|\r\n${CLEAN.replaceAll(',', '|')}`,
    'semicolons and decimal commas': CLEAN.replaceAll(',', ';')
      .replace('12.5;1000', '12,5;1.000')
      .replace('100000.5', '100.000,50'),
    'a title, blank rows and an extra column': `Partner list, final\n\n${CLEAN.replaceAll('\n', ',notes\n,,,\n')}`,
    'a separator after every row': CLEAN.replace(/(\d)\n/g, '$1,\n'),
    'labels and choices in any case and spacing': CLEAN.replace(
      HEADER,
      ' NAME ,Code,Discount  Type,discount-amount-type,Discount Value (BDT or %),Discount Amount Cap,Number Cap*,Expiry',
    ).replace('early_access,fixed', ' Early Access ,FIXED'),
    'units, lakhs and Bengali digits': CLEAN.replace('12.5,1000,100', '১২.৫%,1000 BDT,১০০').replace(
      '100000.5,',
      '"৳1,00,000.50",N/A',
    ),
    'day-first dates': CLEAN.replace('2099-12-31', '31/12/2099').replace('2098-01-02', '02/01/2098'),
    'month-first dates with a time': CLEAN.replace('2099-12-31', '12/31/2099 0:00').replace(
      '2098-01-02',
      '1/2/2098 11:59 PM',
    ),
    'dates with month names': CLEAN.replace('2099-12-31', '31 Dec 2099').replace('2098-01-02', '02-Jan-98'),
    'a code guarded as a formula': CLEAN.replace('007', '="007"'),
    'xlsx with percent, date and padded cells, after a sheet of notes': workbook({
      Notes: [['Read me']],
      Codes: sheet(),
    }),
  }),
)('%s gives the same codes', (_name, source) => expect(bodiesOf(source)).toEqual(EXPECTED))

test('a cell merged down a column holds for each of its rows', () => {
  const file = workbook(
    { Codes: sheet({ 7: null }) },
    { afterRows: '<mergeCells><mergeCell ref="H2:H3"/></mergeCells>' },
  )
  expect(bodiesOf(file)[1].expiration_date).toBe('2099-12-31')
})

test('the template imports as it is', () => expect(bodiesOf(templateCsv('full', TODAY))).toHaveLength(2))

describe('a question is asked', () => {
  test('when day and month could be either way round', () => {
    const file = CLEAN.replace('2098-01-02', '02/01/2098')
    expect(read(file).questions.ambiguousDate).toBe('02/01/2098')
    expect(read(file, { fixes: { 2: { expiration_date: '31/12/2099' } } }).questions.ambiguousDate).toBe('02/01/2098')
    expect(bodiesOf(file, { dateOrder: 'dmy' })).toEqual(EXPECTED)
    expect(bodiesOf(file, { dateOrder: 'mdy' })[1].expiration_date).toBe('2098-02-01')
  })

  test('when a column is missing, or two have the same name', () => {
    const file = CLEAN.replace('discount_type', 'kind').replace('discount_amount_cap', 'name')
    expect(read(file).questions).toEqual({ missing: ['discount_type'], contested: ['name'] })
    const sources = { name: { column: 0 }, discount_type: { column: 2 }, discount_amount_cap: { value: '1,000' } }
    expect(bodiesOf(file, { sources })).toEqual(EXPECTED)
  })

  test('when two sheets could hold the codes', () => {
    const file = workbook({ June: sheet(), July: sheet({ 1: 'JULY' }) })
    expect(() => readTable(file)).toThrow('several sheets that could hold the codes: June, July')
    expect(readTable(file, 'July').rows[1].cells[1]).toBe('JULY')
  })

  test('before a row that has expired is imported', () => {
    const file = CLEAN.replace('2098', '2020')
    expect(read(file)).toMatchObject({
      expiredCount: 1,
      rows: [{}, { problems: { expiration_date: 'Expiration date must be today or later.' } }],
    })
    expect(bodiesOf(file, { allowExpired: true })[1].expiration_date).toBe('2020-01-02')
  })
})

describe('a row is refused, with the cause', () => {
  test.each([
    ['discount_code', 'into the number 2.19E+26', CLEAN.replace('B-2', '2.19E+26')],
    ['discount_code', 'into the number 2.19E+26', workbook({ Codes: sheet({ 1: 2.19e26 }) })],
    ['discount_code', 'into the date 2 Jan 2098', workbook({ Codes: sheet({ 1: { date: 72322 } }) })],
    ['discount_code', 'Rows 2 and 3 both have the code 007.', CLEAN.replace('B-2', '007')],
    ['discount_value', 'does not fit the amount type fixed', workbook({ Codes: sheet({ 4: { percent: 1 } }) })],
    [
      'discount_value',
      'does not fit the amount type percentage',
      workbook({ Codes: sheet({ 3: 'percentage', 4: { taka: 50 } }) }),
    ],
    ['discount_value', 'Amounts are in BDT', workbook({ Codes: sheet({ 4: { dollars: 50 } }) })],
    ['discount_value', 'does not fit the amount type fixed', CLEAN.replace('discount_value', 'Discount (%)')],
    ['discount_value', 'Amounts are in BDT', CLEAN.replace('discount_value', 'Discount (USD)')],
    ['discount_code', 'into the date 1-Mar', CLEAN.replace('B-2', '1-Mar')],
    ['companies', 'rounded number', CLEAN.replace('expiration_date', 'companies').replace('2098-01-02', '2.19E+11')],
    ['discount_value', 'scientific notation', CLEAN.replace('100000.5', '1.23E+06')],
    ['discount_value', 'is unclear', CLEAN.replace('100000.5', '"100,5"')],
    ['discount_value', 'Use at most two decimals.', workbook({ Codes: sheet({ 4: 1.125 }) })],
    ['expiration_date', 'has the error #N/A', workbook({ Codes: sheet({ 7: { xml: 't="e"><v>#N/A</v>' } }) })],
    ['expiration_date', 'never calculated', workbook({ Codes: sheet({ 7: { xml: '><f>H2+1</f>' } }) })],
    ['expiration_date', 'day number', CLEAN.replace('2098-01-02', '72322')],
    ['expiration_date', 'two-digit year', CLEAN.replace('2098-01-02', '31/12/30')],
    ['name', 'lost in saving', CLEAN.replace('Second', '?? ????')],
  ])('%s: %s', (field, cause, source) =>
    expect(problemsOf(source)[1]).toEqual({ [field]: expect.stringContaining(cause) }),
  )

  test('when its cells have slipped, or it is cut short', () => {
    expect(problemsOf(CLEAN.replace(',1000,', ',1,000,'))[0]).toContain('9 cells where the header has 8')
    expect(problemsOf(CLEAN.replace(',1000,', ','))[0]).toContain('A separator is missing')
    expect(problemsOf(CLEAN.slice(0, -12))[1]).toContain('cut short')
  })
})

describe('a file is refused, with the cause', () => {
  const declaring = (size) => {
    const file = Buffer.from(zipSync({ 'xl/big.xml': randomBytes(300_000) }))
    file.writeUInt32LE(size, file.lastIndexOf('PK\x01\x02') + 24)
    return file
  }

  test.each([
    ['is empty', () => bytes(' \n')],
    ['no rows under it', () => bytes(HEADER)],
    ['Row 3 has a quotation mark', () => bytes(CLEAN.replace('Second', '"Second'))],
    ['Line 3 is not valid UTF-8', () => Buffer.concat([bytes(CLEAN.slice(0, -5)), new Uint8Array([0xff])])],
    ['an encoding other than', () => Buffer.from(CLEAN.replace('Café’s €', '\xcf\xf0\xe8\xe2\xe5\xf2'), 'latin1')],
    ['old .xls workbook', () => new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 0, 0])],
    ['not a CSV, TSV or xlsx', () => bytes('%PDF-1.7')],
    ['not an xlsx workbook', () => zipSync({ 'notes.txt': bytes('hello') })],
    ['damaged or cut short', () => workbook({ Codes: sheet() }).slice(0, 400)],
    ['over 200 columns', () => bytes(','.repeat(1_000_000))],
    ['over 100,000 rows', () => bytes('\n'.repeat(3_000_000))],
    ['over 50 MB', () => new Uint8Array(50 * 1024 * 1024 + 1)],
    ['unpacks to over 200 MB', () => declaring(200 * 1024 * 1024 + 1)],
    ['over 100,000 rows', () => bytes(`${HEADER}\n${'a,b\n'.repeat(100_001)}`)],
    // The broken quote at the end is never reached: reading stops at the limit.
    ['over 100,000 rows', () => bytes(`${HEADER}\n${'a,b\n'.repeat(200_000)}"`)],
  ])('%s', (cause, source) => expect(() => readTable(source())).toThrow(cause))

  test('by its size alone, without reading it', async () => {
    expect(inEnglish(await new ImportSession().open({ size: 2 ** 40 }))).toEqual({
      problem: expect.stringContaining('over 50 MB'),
    })
  })
})

test('bad rows download with their reasons, and import once they are mended', async () => {
  const session = new ImportSession()
  await session.open(CLEAN.replace('12.5', '125'))
  const context = { ...CONTEXT, isCreateOnly: true }
  const findStored = async () => [{ id: 1, discount_code: 'B-2', name: 'Second' }]
  expect(await session.interpret({}, context, findStored)).toMatchObject({ good: 0, bad: 2 })
  const csv = session.badRowsCsv()
  expect(csv).toContain('2,Discount Value: Percentage cannot exceed 100.,Café’s €,007')
  expect(csv).toContain('3,Discount Code: This code already exists.,Second')
  await session.interpret({ fixes: { 3: { discount_value: '450' } } }, context, findStored)
  expect(session.badRowsCsv()).toContain('fixed,450,')
  expect(bodiesOf(csv.replace(',125,', ',12.5,'))).toEqual(EXPECTED)
})
