import { expect, test } from 'vitest'
import { formatDiscount, formatUsage } from '@/domain/codes/describe'
import { sampleCodes } from '@/domain/codes/sampleCodes'
import { discountCodeSchema } from '@/domain/codes/schema'
import { STATES, stateOf } from '@/domain/codes/state'
import { mostCost, summarise } from '@/domain/codes/summary'
import { TODAY, earlyQ3, fixed, intro50, lasting, terms } from '../support/codes'

test.each([
  [{}, '50% (max 1000 BDT)'],
  [{ discount_value: 12.5, discount_amount_cap: null }, '12.5%'],
  [fixed(9999), '9999 BDT'],
  [fixed(10000.5), '10,000.50 BDT'],
])('a discount of %j reads %s', (change, text) => expect(formatDiscount(terms(change))).toBe(text))

test('usage that the backend does not report is not shown as zero', () => {
  expect(formatUsage(earlyQ3({ usage_count: undefined }))).toBe('– / 50 uses')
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
])('the summary of %j', (change, text) => expect(summarise(terms(change))).toBe(text))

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
  expect(summarise(code)).toBe('15 BDT off for every invoice, for 1 listed company, until 1 Mar 2031, 06:00')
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
