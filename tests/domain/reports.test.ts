import fc from 'fast-check'
import { expect, test } from 'vitest'
import { instantsOfDay } from '@/domain/reports/dayInstants'
import { chartKeys, presetRange, rangeOfRow } from '@/domain/reports/discounts'
import { estimatePromised } from '@/domain/reports/promised'
import { addDays } from '@/domain/shared/dateMath'
import { spansOf, startOf } from '../../server/totals/spans'
import { NOW, SEEDED, TODAY } from '../support/codes'

test('spans count each day of a range once, and no other', () => {
  const days = Array.from({ length: 1500 }, (_, index) => addDays('2027-01-01', index))
  const day = fc.noBias(fc.constantFrom(...days))
  fc.assert(
    fc.property(day, day, (one, other) => {
      const [start, end] = [one, other].sort()
      const spans = spansOf(start, end)
      const timesCounted = (date) =>
        spans.filter((span) => startOf(span.unit, date) >= span.start && startOf(span.unit, date) < span.end).length
      return days.every((date) => timesCounted(date) === Number(date >= start && date < end))
    }),
    SEEDED,
  )
})

test.each([
  ['this_month', '2028-03-01', '2028-03-31'],
  ['last_month', '2028-02-01', '2028-02-29'],
  ['last_12_months', '2027-04-01', '2028-03-31'],
  ['last_year', '2027-01-01', '2027-12-31'],
])('%s on 31 March 2028', (preset, from, to) => expect(presetRange(preset, '2028-03-31')).toEqual({ from, to }))

test('a month’s row covers only its days in the report, and the chart shows quiet months', () => {
  expect(rangeOfRow({ by: 'month', from: '2028-02-10' }, { key: '2028-02' })).toEqual({
    from: '2028-02-10',
    to: '2028-02-29',
  })
  expect(chartKeys('month', [{ key: '2027-12' }, { key: '2028-02' }])).toEqual(['2027-12', '2028-01', '2028-02'])
})

test('a day on which the clocks change has 23 hours', () =>
  expect(instantsOfDay('2030-03-31', 'Europe/London')).toEqual({
    first: '2030-03-31T00:00:00.000Z',
    last: '2030-03-31T22:59:59.999Z',
  }))

test.each([
  ['2030-08-09T18:00:00Z', 10],
  ['2030-08-09T18:00:01Z', 20],
  ['2030-06-01T00:00:00Z', 0],
])('a discount billed on each 10th that ends at %s has %i BDT to give', (endTime, amount) => {
  const running = {
    count: 1,
    length: { invoices: null, months: null, endTime },
    progress: { invoices: 1, startsOn: '2030-06-10' },
    latest: { date: '2030-06-10', periodMonths: 1, poisha: 1000 },
  }
  expect(estimatePromised([running], { now: NOW, today: TODAY, timeZone: 'Asia/Dhaka' }).discount_amount).toBe(amount)
})
