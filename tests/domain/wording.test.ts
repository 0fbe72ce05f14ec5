import { expect, test } from 'vitest'
import { describeDiscount, describeTerm, describeUsage } from '@/domain/codes/describe'
import { sampleCodes } from '@/domain/codes/sampleCodes'
import { discountCodeSchema } from '@/domain/codes/schema'
import { STATES, stateOf } from '@/domain/codes/state'
import { mostCost, summarise } from '@/domain/codes/summary'
import { createFormatter, toEnglish } from '@/i18n/format'
import { messages } from '@/locales/bengali'
import { TODAY, earlyQ3, fixed, intro50, lasting, terms } from '../support/codes'

const toBengali = createFormatter('bn', messages).format

test.each([
  [{}, '50% (max 1000 BDT)'],
  [{ discount_value: 12.5, discount_amount_cap: null }, '12.5%'],
  [fixed(9999), '9999 BDT'],
  [fixed(10000.5), '10,000.50 BDT'],
])('a discount of %j reads %s', (change, text) => expect(toEnglish(describeDiscount(terms(change)))).toBe(text))

test('usage that the backend does not report is not shown as zero', () => {
  expect(toEnglish(describeUsage(earlyQ3({ usage_count: undefined })))).toBe('– / 50 uses')
})

test.each([
  [
    { expiration_date: '2027-12-31' },
    '50% off, up to 1000 BDT, for the first 100 companies, once each, until 31 Dec 2027',
  ],
  [
    { ...fixed(300), ...lasting(3, 'months'), companies: ['A', 'B'], single_use_cap: 2, expiration_date: null },
    '300 BDT off for 3 months, for 2 listed companies, twice each, with no end date',
  ],
])('the summary of %j', (change, text) => expect(toEnglish(summarise(terms(change)))).toBe(text))

test.each([
  [
    { min_order_amount: 150000, start_date: '2027-03-01', expiration_date: '2027-12-31' },
    '50% off, up to 1000 BDT, on orders from 150,000 BDT, for the first 100 companies, once each, from 1 Mar 2027, until 31 Dec 2027',
    'প্রথম ১০০টি কোম্পানির জন্য ৫০% ছাড়, সর্বোচ্চ ৳১,০০০, অর্ডার অন্তত ৳১,৫০,০০০ হলে, কোম্পানিপ্রতি ১ বার ব্যবহারযোগ্য, মেয়াদ ১ মার্চ ২০২৭ থেকে ৩১ ডিসেম্বর ২০২৭ পর্যন্ত',
  ],
  [
    {
      ...lasting(1, 'invoices'),
      companies: [1, 2, 3],
      discount_number_cap: 2,
      single_use_cap: 3,
      start_date: '2027-03-01',
      expiration_date: null,
    },
    '50% off for 1 invoice, up to 1000 BDT an invoice, for the first 2 of 3 listed companies, 3 times each, from 1 Mar 2027, with no end date',
    'তালিকাভুক্ত ৩টি কোম্পানির মধ্যে প্রথম ২টির জন্য ১টি ইনভয়েস পর্যন্ত ৫০% ছাড়, ইনভয়েসপ্রতি সর্বোচ্চ ৳১,০০০, কোম্পানিপ্রতি ৩ বার ব্যবহারযোগ্য, ১ মার্চ ২০২৭ থেকে শুরু, কোনো শেষ তারিখ নেই',
  ],
])('the summary of %j has each language’s own order', (change, english, bengali) => {
  const summary = summarise(terms(change))
  expect([toEnglish(summary), toBengali(summary)]).toEqual([english, bengali])
})

test.each([
  ['name', '2027-12-31', '2027-12-31', '2027-12-31'],
  ['discount_amount_type', 'fixed', 'Fixed', 'নির্দিষ্ট অঙ্ক'],
  ['discount_type', 'win_back', 'Win Back', 'Win Back'],
  ['discount_value', 12.5, '12.5', '১২.৫'],
  ['min_order_amount', 100000, '100,000 BDT', '৳১,০০,০০০'],
  ['expiration_date', '2027-12-31', '31 Dec 2027', '৩১ ডিসেম্বর ২০২৭'],
  ['expiration_date', null, 'None', 'নেই'],
  ['companies', [10001, 'A'], '10001, A', '10001, A'],
  ['companies', [], 'Any company', 'যেকোনো কোম্পানি'],
  ['metadata', { key: '7' }, 'key: 7', 'key: 7'],
  ['metadata', {}, 'None', 'নেই'],
])('a %s of %j reads %s and %s', (field, value, english, bengali) => {
  const text = describeTerm(field, value)
  expect([toEnglish(text), toBengali(text)]).toEqual([english, bengali])
})

test.each([
  [{}, 10_000_000n],
  [{ ...fixed(0.07), companies: ['A', 'B', 'C'], single_use_cap: 2, ...lasting(5, 'invoices') }, 210n],
  [{ ...fixed(1e9), discount_number_cap: 1e9, single_use_cap: 1e9 }, 10n ** 29n],
])('the most that %j can cost is exact', (change, poisha) => expect(mostCost(terms(change)).poisha).toBe(poisha))

test('a percentage with no cap has no ceiling', () => {
  expect(mostCost(terms({ discount_amount_cap: null }))).toMatchObject({ kind: 'unbounded' })
})

test('a recurring discount made by API says that it recurs, and when it ends', () => {
  const code = terms({
    ...fixed(15),
    ...lasting(null, null),
    companies: ['A'],
    expiration_date: null,
    source: 'api',
    end_time: '2031-03-01T00:00:00Z',
  })
  expect(toEnglish(summarise(code))).toBe('15 BDT off for every invoice, for 1 listed company, until 1 Mar 2031, 06:00')
  expect(mostCost(code).kind).toBe('unbounded')
})

test.each([
  [{ expiration_date: TODAY }, 'active'],
  [{ start_date: TODAY }, 'active'],
  [{ start_date: '2030-06-16' }, 'scheduled'],
  [{ usage_count: 100 }, 'used_up'],
  [{ usage_count: 100, discount_number_cap: 101 }, 'active'],
  [{ usage_count: 100, expiration_date: '2030-06-14' }, 'expired'],
  [{ expiration_date: '2030-06-14', status: 'Inactive' }, 'inactive'],
])('a code with %j is %s', (change, state) => expect(stateOf(intro50(change), TODAY)).toBe(state))

test('the sample codes are valid and cover every state of the core profile', () => {
  const codes = sampleCodes(TODAY)
  expect(new Set(codes.map((code) => stateOf(code, TODAY)))).toEqual(
    new Set(STATES.filter((state) => state !== 'scheduled')),
  )
  expect(codes.filter((code) => !discountCodeSchema({ today: '2000-01-01' }).safeParse(code).success)).toEqual([])
})

test.each([
  [{ budget_amount: 5000 }, 500_000n, true],
  [{ budget_amount: 200_000 }, 10_000_000n, false],
  [{ budget_amount: 5000, discount_amount_cap: null, ...lasting(3, 'invoices') }, 1_500_000n, true],
])('a budget limits the orders that claim %j, and not their renewals', (change, poisha, isSetByBudget) =>
  expect(mostCost(terms(change))).toMatchObject({ poisha, isSetByBudget }),
)

test('English numbers and months are written as Intl writes them', () => {
  const numbers = new Intl.NumberFormat('en-US', { useGrouping: 'min2', maximumFractionDigits: 20 })
  for (const value of [0, 7, 12.5, 999, 1000, 9999, 10_000, 100_000, 1_234_567, 12_345.67, -1000, 1e21])
    expect(toEnglish(value)).toBe(numbers.format(value))
  const months = new Intl.DateTimeFormat('en-US', { month: 'short', timeZone: 'UTC' })
  for (let month = 0; month < 12; month++) {
    const day = new Date(Date.UTC(2030, month, 9))
    expect(toEnglish({ date: day.toISOString().slice(0, 10) })).toBe(`9 ${months.format(day)} 2030`)
  }
})
