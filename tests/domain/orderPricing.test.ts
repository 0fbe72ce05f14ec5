import fc from 'fast-check'
import { expect, test } from 'vitest'
import { offerOf } from '@/domain/orders/offer'
import { priceOrder } from '@/domain/orders/priceOrder'
import { invoiceSchedule } from '@/domain/orders/quote'
import { NOW, SEEDED, TODAY, intro50, lasting } from '../support/codes'

const CLOCK = { now: NOW, today: TODAY, timeZone: 'Asia/Dhaka' }
const BASE = offerOf(intro50({ discount_amount_cap: null, combinable: true }))

function price(lines, offers, periodMonths = 1) {
  const newCodes = offers.map((change) => ({
    code: `C${change.codeId}`,
    offer: { ...BASE, ...change },
    taken: { uses: 0, companies: 0, poisha: 0 },
  }))
  const order = { companyId: 'A', isFirstOrder: false, lines, date: TODAY, periodMonths }
  return priceOrder(order, { newCodes, redemptions: [], ownHolds: [] }, CLOCK)
}

// The reference shares nothing with the product. It hands out the last poisha one at a time.
function reference(lines, offers, periodMonths) {
  const left = lines.map(({ amountPoisha }) => BigInt(amountPoisha))
  const rank = (offer) => (offer.plans.length ? 0 : 2000) + (offer.isFixed ? 0 : 1000) + offer.codeId
  const result = []
  for (const offer of offers.toSorted((a, b) => rank(a) - rank(b))) {
    const mine = [...lines.keys()].filter((index) => !offer.plans.length || offer.plans.includes(lines[index].plan))
    if (mine.length === 0) continue
    const base = mine.reduce((sum, index) => sum + left[index], 0n)
    const top = base * BigInt(offer.value) * BigInt(Math.min(offer.months ?? periodMonths, periodMonths))
    const bottom = 10_000n * BigInt(periodMonths)
    let off = offer.isFixed ? BigInt(offer.value) : top / bottom + ((top % bottom) * 2n >= bottom ? 1n : 0n)
    if (!offer.isFixed && offer.capPoisha && off > offer.capPoisha) off = BigInt(offer.capPoisha)
    if (off > base) off = base

    const shares = left.map((amount, index) => (off > 0n && mine.includes(index) ? (off * amount) / base : 0n))
    const owed = (index) => off * left[index] - shares[index] * base
    while (shares.reduce((sum, share) => sum + share) < off)
      shares[mine.reduce((best, index) => (owed(index) > owed(best) ? index : best))]++
    shares.forEach((share, index) => (left[index] -= share))
    result.push([offer.codeId, Number(off), shares.map(Number)])
  }
  return result
}

const poisha = (min) => fc.oneof(fc.integer({ min, max: 500 }), fc.bigInt(BigInt(min), 100_000_000_000n).map(Number))
const lines = fc.array(fc.record({ plan: fc.constantFrom(null, 'a', 'b'), amountPoisha: poisha(0) }), {
  minLength: 1,
  maxLength: 12,
})
const shared = {
  codeId: fc.integer({ min: 1, max: 99 }),
  plans: fc.subarray(['a', 'b']),
  invoices: fc.constant(null),
  months: fc.option(fc.integer({ min: 1, max: 14 })),
}
const offers = fc.uniqueArray(
  fc.oneof(
    fc.record({ ...shared, isFixed: fc.constant(true), value: poisha(1) }),
    fc.record({
      ...shared,
      isFixed: fc.constant(false),
      value: fc.integer({ min: 1, max: 10_000 }),
      capPoisha: fc.option(poisha(1)),
    }),
  ),
  { selector: ({ codeId }) => codeId, maxLength: 6 },
)
const RUNS = { ...SEEDED, numRuns: 2000 }

test('each share agrees with an exact calculation, the parts sum exactly, and no line goes below 0', () => {
  fc.assert(
    fc.property(lines, offers, fc.constantFrom(1, 3, 7, 12), (lines, offers, periodMonths) => {
      const { discounts, discountPoisha } = price(lines, offers, periodMonths)
      expect(discounts.map((one) => [one.offer.codeId, one.discountPoisha, one.shares])).toEqual(
        reference(lines, offers, periodMonths),
      )
      const byLine = lines.map((_, index) => discounts.reduce((sum, { shares }) => sum + shares[index], 0))
      expect(byLine.reduce((sum, off) => sum + off)).toBe(discountPoisha)
      expect(byLine.every((off, index) => off >= 0 && off <= lines[index].amountPoisha)).toBe(true)
    }),
    RUNS,
  )
})

test('the order of the codes makes no difference, also to which of them are refused', () => {
  const limits = fc.array(fc.record({ isCombinable: fc.boolean(), budgetPoisha: fc.option(poisha(1)) }), {
    maxLength: 6,
  })
  const twoOrders = fc.tuple(offers, limits).chain(([plain, limited]) => {
    const typed = plain.map((offer, index) => ({ ...offer, ...limited[index] }))
    return fc.tuple(fc.constant(typed), fc.shuffledSubarray(typed, { minLength: typed.length }))
  })
  fc.assert(
    fc.property(lines, twoOrders, (lines, [one, other]) => void expect(price(lines, other)).toEqual(price(lines, one))),
    SEEDED,
  )
})

test.each([
  [lasting(3, 'months'), 1, { '2030-06-15': 40_000, '2030-07-15': 40_000, '2030-08-15': 40_000 }],
  [lasting(4, 'months'), 3, { '2030-06-15': 40_000, '2030-09-15': 13_333 }],
  [lasting(2, 'invoices'), 12, { '2030-06-15': 40_000, '2031-06-15': 40_000 }],
  [{}, 1, { '2030-06-15': 40_000 }],
  [{ plans: ['pro'] }, 1, {}],
])('40%% with %j, billed 1000 every %d months, has this schedule', (change, periodMonths, expected) => {
  const schedule = invoiceSchedule(intro50({ discount_value: 40, ...change }), { amount: 1000, periodMonths }, CLOCK)
  expect(Object.fromEntries(schedule.map(({ date, discountPoisha }) => [date, discountPoisha]))).toEqual(expected)
})
