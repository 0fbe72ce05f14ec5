import { expect, test } from 'vitest'
import { fullnessOf } from '@/domain/codes/state'
import { monthsCovered } from '@/domain/orders/periods'
import { quote } from '@/domain/orders/quote'
import { NOW, TODAY, intro50 } from '../support/codes'

test.each([
  [4, 5, 'open'],
  [80, 100, 'open'],
  [800_000_001, 1e9, 'nearly'],
  [99, 100, 'nearly'],
  [100, 100, 'full'],
])('%d of %d companies is %s', (usage_count, discount_number_cap, fullness) => {
  expect(fullnessOf({ usage_count, discount_number_cap })).toBe(fullness)
})

test.each([
  [{ start_date: '2030-06-15' }, null],
  [{ start_date: '2030-06-16' }, 'not_started'],
  [{ companies: ['Acme'] }, null],
  [{ companies: ['ACME', 'Acme2', 'Acm'] }, 'company_not_allowed'],
])('on 15 June, a code with %j refuses Acme with %s', (change, reason) => {
  expect(quote(intro50(change), { companyId: 'Acme', amount: 10, today: TODAY, companyUses: 0 }).reason).toBe(reason)
})

test.each([
  ['2030-07-01T00:00:00+06:00', '2030-06-30', true],
  ['2030-07-01T00:00:00+06:00', '2030-07-01', false],
  ['2030-07-01T00:00:01+06:00', '2030-07-01', true],
  ['2030-07-01T23:59:59+06:00', '2030-07-02', false],
])('a discount that ends at %s covers an invoice dated %s: %s', (end_time, date, isCovered) => {
  const length = { invoices: null, months: null, endTime: end_time }
  const clock = { now: NOW, today: TODAY, timeZone: 'Asia/Dhaka' }
  expect(monthsCovered(length, { invoices: 1, startsOn: TODAY }, { date, periodMonths: 1 }, clock)).toBe(
    Number(isCovered),
  )
})
