import { describe, expect, test } from 'vitest'
import { codeColumns, codesCsv } from '@/domain/codes/csv'
import { describeChange } from '@/domain/import/describeRow'
import { hasQuestions } from '@/domain/import/findings'
import { ImportSession } from '@/domain/import/session'
import { toEnglish } from '@/i18n/format'
import { TODAY, fixed, lasting, terms } from '../support/codes'
import { inEnglish } from '../support/english'

const FULL_ONLY = {
  min_order_amount: null,
  start_date: null,
  metadata: {},
  plans: [],
  first_order_only: false,
  budget_amount: null,
  combinable: false,
}
const code = (id, change) => ({ ...terms(), ...FULL_ONLY, id, version: 1, usage_count: 0, source: 'admin', ...change })

const EID = code(1, {
  discount_code: 'EID',
  name: 'ঈদ ৳500',
  ...fixed(500),
  companies: [42, 'C7'],
  budget_amount: 9000,
  combinable: true,
})
const USED = code(2, { discount_code: 'USED', usage_count: 5, ...lasting(3, 'months'), expiration_date: '2020-01-31' })
const BOND = code(3, { discount_code: '007', name: 'March 2031' })
const STORED = [EID, USED, BOND]

async function preview(file, { choices = { existing: 'update' }, stored = STORED, profile = 'full' } = {}) {
  const session = new ImportSession()
  await session.open(file)
  const check = async (more) =>
    inEnglish(await session.interpret({ ...choices, ...more }, { today: TODAY, profile }, async () => stored))
  const outline = await check()
  const rows = () => session.preview(0, 25, false)
  return {
    session,
    check,
    outline,
    rows,
    changes: rows().map((row) => row.change),
    problems: inEnglish(rows().map((row) => row.problems)),
  }
}

test('a file with existing codes is asked about, and has no problem until then', async () => {
  const { outline, check } = await preview('code,expiry\nEID,2031-01-01\nused,2031-01-01', { choices: {} })
  expect(outline).toMatchObject({ good: 0, bad: 0, undecided: 2, questions: { missing: [] } })
  expect(outline.asked).toEqual([
    { topic: 'existing', text: expect.stringContaining('2 codes already exist, in rows 2, 3.') },
  ])
  expect(await check({ existing: 'skip' })).toMatchObject({ good: 0, bad: 0, idle: 2 })
  expect(await check({ existing: 'update' })).toMatchObject({ good: 2, updates: 2, expiredCount: 0 })
})

describe('an unedited export changes nothing', () => {
  test('with expired, used and API codes', async () => {
    const api = code(4, {
      discount_code: 'excode_ABC',
      source: 'api',
      discount_type: 'introductory_period',
      discount_value: 0.5,
      usage_count: 1,
    })
    const stored = [
      ...STORED,
      api,
      code(5, { discount_code: '-X', name: '=A\r\n???', metadata: { b: '1' }, plans: ['Pro Plus'] }),
    ]
    const { outline } = await preview(codesCsv(stored, codeColumns('full')), { stored })
    expect(outline).toMatchObject({ good: 0, bad: 0, idle: 5, expiredCount: 0, notes: [] })
    expect(outline.asked.map(({ topic }) => topic)).toEqual(['existing'])
  })

  test('with values that another backend holds and the form would refuse', async () => {
    const stored = [
      code('a', {
        discount_code: 'win back',
        discount_type: 'win_back',
        duration_type: 'months',
        duration_value: 2,
        name: ' N/A ',
      }),
      code('b', { discount_code: 'lower', discount_number_cap: 0, discount_value: 12.345, companies: ['All', 'All'] }),
      code('c', { discount_code: 'LOWER', ...fixed(5), discount_amount_cap: 10, name: '' }),
    ]
    const { outline } = await preview(codesCsv(stored, codeColumns('core')), { stored, profile: 'core' })
    expect(outline).toMatchObject({ good: 0, bad: 0, idle: 3, notes: [] })
    expect(hasQuestions(outline)).toBe(false)
  })

  test('once a spreadsheet has saved it in its own way', async () => {
    const saved = codesCsv(STORED, codeColumns('full'))
      .replace('\ufeff', '')
      .replaceAll('2099-12-31', '12/31/2099')
      .replace('2020-01-31', '1/31/2020')
      .replace(/true|false/g, (flag) => flag.toUpperCase())
      .replace(',007,', ',7,')
      .replace('March 2031', 'March\u00a02031')
      .replace(',9000,', ',"9,000.00",')
    expect((await preview(saved)).outline).toMatchObject({ good: 0, bad: 0, idle: 3, notes: [] })
  })
})

test.each([
  ['a column that is absent changes nothing', 'code,Usage Limit\nEID,200', { discount_number_cap: 200 }],
  [
    'an empty cell clears its term',
    'code,expiry,budget_amount,combinable,companies\nEID,,,,',
    { expiration_date: null, budget_amount: null, combinable: false, companies: [] },
  ],
  ['an empty status is left alone', 'code,status,name\nEID,,Eid', { name: 'Eid' }],
  ['a bare value keeps the amount type', 'code,discount\nEID,60', { discount_value: 60 }],
  [
    'a value can change it',
    'code,discount\nEID,20% (max 300)',
    { discount_amount_type: 'percentage', discount_value: 20, discount_amount_cap: 300 },
  ],
  [
    'a fixed amount loses the cap',
    'code,discount\n007,৳75',
    { discount_amount_type: 'fixed', discount_value: 75, discount_amount_cap: null },
  ],
  ['a company keeps its stored form', 'code,companies\nEID,"C7, 42, C8"', { companies: ['C7', 42, 'C8'] }],
  ['companies in another order are the same', 'code,companies,name\nEID,C7 42,Eid', { name: 'Eid' }],
  ['an expired code can be renamed', 'code,name,expiry\nUSED,Old,31 Jan 2020', { name: 'Old' }],
  [
    'uses that the code counts do not lower its cap',
    'code,Usage Limit,usage_count\nUSED,50,5',
    { discount_number_cap: 50 },
  ],
])('%s', async (_name, file, change) => {
  const { changes, problems, outline } = await preview(file)
  expect({ changes, problems, isOpen: hasQuestions(outline) }).toEqual({
    changes: [change],
    problems: [{}],
    isOpen: false,
  })
})

test.each([
  ['code,discount\nUSED,60', { discount_value: 'Cannot change discount value after code has been used' }],
  ['code,discount\nUSED,৳60', { discount_value: 'Cannot change discount value after code has been used' }],
  ['code,duration\nUSED,4 months', { duration_value: 'Cannot change duration value after code has been used' }],
  ['code,Usage Limit\nUSED,4', { discount_number_cap: 'Cannot be below 5, the companies that have used it.' }],
  ['code,amount type\nEID,percentage', { discount_value: 'Percentage cannot exceed 100.' }],
  ['code,name\nEID,', { name: 'This field is required' }],
  ['code,expiry\nEID,2020-01-01', { expiration_date: 'Expiration date must be today or later.' }],
  ['code,name\nEID,?? ?500', { name: expect.stringContaining('lost in saving') }],
  ['code,name\n007,Mar-31', { name: expect.stringContaining('A spreadsheet turned this into “Mar-31”') }],
  [
    'code,name\n7,Bond\nEID,ঈদ ৳500',
    { discount_code: expect.stringContaining('There is no code 7, but there is 007.') },
  ],
  ['code,name\nEIDD,Eid\nEID,ঈদ ৳500', { discount_code: expect.stringContaining('There is no code EIDD to update.') }],
])('%j has a problem in its row', async (file, problems) => expect((await preview(file)).problems).toEqual([problems]))

test('a file makes new codes and changes others in one request, which keeps a cleared term', async () => {
  const { session } = await preview(
    'name,code,type,discount,number cap,expiry\nNew,NEW,onboarding,৳5,9,\nMarch 2031,007,onboarding,50%,100,',
  )
  expect(JSON.parse(await session.requestJson().text())).toMatchObject({
    codes: [{ discount_code: 'NEW', discount_value: 5 }],
    updates: [{ id: 3, version: 1, expiration_date: null }],
  })
})

test('a code that someone changes after the preview becomes a problem, also in a row that was unchanged', async () => {
  const stored = [...STORED]
  const { session, check, rows } = await preview('code,number cap\nEID,200\nUSED,100\n007,300', { stored })
  stored.splice(0, 2, { ...EID, name: 'Theirs' }, { ...USED, discount_number_cap: 150 })
  session.forgetStored()
  expect(await check()).toMatchObject({ good: 1, bad: 2 })
  expect(rows().map(({ damage }) => damage?.key)).toEqual([
    'importUpdate.changedSince',
    'importUpdate.changedSince',
    undefined,
  ])
})

test('a change is shown old and new, and a long list by what differs', () => {
  const companies = Array.from({ length: 30 }, (_, index) => `C${index}`)
  const lines = describeChange(
    { ...BOND, companies },
    { ...fixed(50), expiration_date: null, companies: [...companies.slice(1), 'NEW1'] },
  )
  expect(lines.map((line) => Object.values(line).map((text) => toEnglish(text)))).toEqual([
    ['Discount', '50% (max 1000 BDT)', '50 BDT'],
    ['Companies', '30 companies, with C0', '30 companies, with NEW1'],
    ['Expiration Date', '31 Dec 2099', 'None'],
  ])
})
