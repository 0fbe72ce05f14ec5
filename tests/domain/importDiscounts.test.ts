import { expect, test } from 'vitest'
import { describeDiscountRow } from '@/domain/import/discounts/describeDiscountRow'
import { DiscountSession } from '@/domain/import/discounts/DiscountSession'
import { discountTemplateCsv } from '@/domain/import/discounts/discountTemplate'
import { hasQuestions } from '@/domain/import/findings'
import { toEnglish } from '@/i18n/format'
import { fixed, terms } from '../support/codes'
import { inEnglish } from '../support/english'
import { workbook } from '../support/workbook'

const CLOCK = { today: '2030-01-10', timeZone: 'Asia/Dhaka' }
const STORED = [
  { ...terms({ discount_code: 'EID', ...fixed(500) }), id: 1 },
  { ...terms({ discount_code: '007' }), id: 2 },
]

async function preview(file, choices = {}, verdict = {}) {
  const session = new DiscountSession()
  await session.open(typeof file === 'string' ? file : new Blob([file]))
  const check = async () => ({ skipped: [], problems: [], ...verdict })
  const outline = inEnglish(await session.interpret(choices, CLOCK, async () => STORED, check))
  const rows = session.preview(0, 25, false)
  const { discounts } = JSON.parse(await session.requestJson().text())
  return { session, outline, rows, discounts, problems: inEnglish(rows.map((row) => row.problems)) }
}

const PERCENT_15 = { discount_amount_type: 'percentage', discount_value: 15 }

test.each([
  [
    'another system’s headings',
    'Customer,Customer ID,Coupon,Cycles Remaining,Discount Given\nPadma Traders,0042,eid,2 invoices,"৳1,500.50"',
    { company_id: '0042', company_name: 'Padma Traders', discount_code: 'EID', invoices_left: 2, given_amount: 1500.5 },
  ],
  [
    'Bengali headings and digits',
    'গ্রাহক আইডি;গ্রাহকের নাম;কুপন;ইনভয়েস বাকি\nC1;পদ্মা ট্রেডার্স;EID;৩',
    { company_id: 'C1', company_name: 'পদ্মা ট্রেডার্স', discount_code: 'EID', invoices_left: 3 },
  ],
  [
    'a past use, and N/A for no subscription',
    'company,subscription id,code,invoices left\nC1,N/A,EID,0',
    { company_id: 'C1', discount_code: 'EID', invoices_left: 0 },
  ],
  [
    'a deal, which recurs because invoices are left',
    'company,code,discount,invoices left\nC1,,15% (max 300),4',
    { company_id: 'C1', discount: { ...PERCENT_15, discount_amount_cap: 300, recurring: true }, invoices_left: 4 },
  ],
  ['a code beside its own terms', 'company,code,discount\nC1,EID,৳500', { company_id: 'C1', discount_code: 'EID' }],
  [
    'ends_on as the API has it',
    'company_id,discount_code,ends_on\nC1,EID,2030-03-01',
    { company_id: 'C1', discount_code: 'EID', ends_on: '2030-03-01' },
  ],
  [
    'the sheet of a workbook that has the discounts',
    workbook({
      Notes: [['Ask'], ['finance']],
      Running: [
        ['Company ID', 'Code', 'Invoices Left'],
        [1005, 'EID', 2],
      ],
    }),
    { company_id: '1005', discount_code: 'EID', invoices_left: 2 },
  ],
])('%s', async (_name, file, discount) => {
  const { discounts, outline } = await preview(file)
  expect({ discounts, isOpen: hasQuestions(outline) }).toEqual({ discounts: [discount], isOpen: false })
})

test.each([
  ['company,code\nC1,', { discount_code: 'Enter a code, or a discount value for a deal with no code.' }],
  ['company id,code\n,EID', { company_id: 'This field is required' }],
  ['company id,code\n"C1, C2",EID', { company_id: expect.stringContaining('“C1, C2” is not one ID.') }],
  ['company id,code\n2.19E+26,EID', { company_id: expect.stringContaining('turned an ID into a rounded number') }],
  ['company,code\nC1,7', { discount_code: expect.stringContaining('There is no code 7, but there is 007.') }],
  ['company,code,discount\nC1,EID,৳600', { discount_value: expect.stringContaining('EID gives 500 BDT') }],
  ['company,discount\nC1,15%', { recurring: expect.stringContaining('Say how long this deal runs') }],
  ['company,discount,recurring\nC1,150%,yes', { discount_value: 'Percentage cannot exceed 100.' }],
  ['company,code,invoices left\nC1,EID,2 months', { invoices_left: expect.any(String) }],
  ['company,code,given\nC1,EID,$50', { given_amount: expect.stringContaining('BDT') }],
  [
    'company,code,invoices left,ends_on\nC1,EID,2,2030-03-01',
    { ends_on: 'Give the invoices left or the end date, not both.' },
  ],
])('%j has a problem in its row', async (file, problems) =>
  expect(await preview(file)).toMatchObject({ problems: [problems], discounts: [] }),
)

test.each(['End Date', 'Ends On'])('a date under %s is asked about', async (heading) => {
  const file = `company,code,${heading}\nC1,EID,28 Feb 2030`
  expect((await preview(file)).outline.asked).toMatchObject([{ topic: 'endDates', answer: undefined }])
  expect((await preview(file, { endDates: 'last-day' })).discounts[0].ends_on).toBe('2030-03-01')
  expect((await preview(file, { endDates: 'day-after' })).discounts[0].ends_on).toBe('2030-02-28')
})

test.each(['Months Left', 'Times Used'])('a column of %s is not passed over in silence', async (heading) =>
  expect((await preview(`company,code,${heading}\nC1,EID,2`)).outline.restrictingColumns).toEqual([2]),
)

test('the server’s findings reach their own rows, past one that it was not sent', async () => {
  const { outline, discounts, session } = await preview(
    'company,code,invoices left\nC1,EID,lots\nC2,EID,1\nC3,GONE,1\nC4,EID,',
    {},
    { skipped: [0], problems: [{ index: 1, field: 'discount_code', message: 'No such code.' }] },
  )
  expect(outline).toMatchObject({
    good: 1,
    idle: 1,
    bad: 2,
    notes: [expect.stringMatching(/imported before.*: 3\.$/), expect.stringMatching(/the whole discount: 5\.$/)],
  })
  expect(discounts.map(({ company_id }) => company_id)).toEqual(['C2', 'C4'])
  expect(session.badRowsCsv()).toContain('4,Discount Code: No such code.,C3,GONE,1')
})

test('the template is read with no question, and each row is described', async () => {
  const { outline, rows } = await preview(discountTemplateCsv(CLOCK.today).replace(/EXAMPLE\d+/g, 'EID'))
  expect(hasQuestions(outline)).toBe(false)
  expect(rows.map((row) => toEnglish(describeDiscountRow(row)))).toEqual([
    '500 BDT off, 2 invoices left, 1500 BDT given so far',
    '500 BDT off, Last day 9 Mar 2030',
    '500 BDT off, A past use, with nothing left',
    '15% off, On every invoice, with no end',
  ])
})
