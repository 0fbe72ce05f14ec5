import fc from 'fast-check'
import { expect, test } from 'vitest'
import { leftToRefund, previewRefund, priceRefund, refundedOf } from '@/domain/orders/refunds'
import { SEEDED } from '../support/codes'

const linesOf = (pairs) =>
  pairs.map(([amountPoisha, discountPoisha]) => ({
    billed: { amountPoisha, discountPoisha },
    refunded: { amountPoisha: 0, discountPoisha: 0 },
  }))

const add = (parts, figure) => parts.reduce((sum, part) => sum + part[figure], 0)

/** Makes the refund, and gives its parts. */
function refund(lines, asked) {
  const parts = priceRefund(lines, asked)
  for (const [index, { refunded }] of lines.entries()) {
    refunded.amountPoisha += parts[index].amountPoisha
    refunded.discountPoisha += parts[index].discountPoisha
  }
  return parts
}

const takenBackBy = (pairs, ...refunds) => {
  const lines = linesOf(pairs)
  const askedOf = (one) => (Array.isArray(one) ? { linePoisha: one } : { amountPoisha: one })
  return refunds.map((one) => add(refund(lines, askedOf(one)), 'discountPoisha'))
}

const SEATS_AND_SMS = [
  [60_000, 30_000],
  [40_000, 0],
]

test('what has been refunded so far is rounded, and not each refund', () => {
  expect(takenBackBy([[300, 100]], 100, 100, 100)).toEqual([33, 34, 33])
  expect(takenBackBy([[300, 100]], [100], 100, [100])).toEqual([33, 34, 33])
  expect(takenBackBy([[4, 1]], 1, 1, 1, 1)).toEqual([0, 1, 0, 0])
})

test('an amount is rounded once for the whole order, however many lines it has', () => {
  expect(takenBackBy(Array(200).fill([100, 33]), 10_000, 10_000)).toEqual([3300, 3300])
})

test('an amount is spread over what is left, once a line has been refunded by itself', () => {
  expect(takenBackBy(SEATS_AND_SMS, [0, 40_000], 30_000, 30_000)).toEqual([0, 15_000, 15_000])
  expect(takenBackBy(SEATS_AND_SMS, 50_000, [0, 20_000], 10_000)).toEqual([15_000, 0, 5000])
  expect(takenBackBy(SEATS_AND_SMS, [60_000, 0], 40_000)).toEqual([30_000, 0])
})

test('the largest amounts stay exact', () => {
  const third = 33_333_333_333
  expect(takenBackBy([[3 * third, 3 * third - 1]], third, third, third)).toEqual([third, third - 1, third])
})

test('any refunds take back exactly each line’s discount in the end, and never more than they refund', () => {
  const amount = fc.oneof(fc.nat(7), fc.nat(100_000))
  const line = fc.tuple(amount, fc.nat()).map(([poisha, off]) => [poisha, off % (poisha + 1)])
  const steps = fc.array(fc.tuple(fc.boolean(), fc.nat(), fc.nat()), { maxLength: 8 })
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 6 }), steps, (pairs, steps) => {
      const lines = linesOf(pairs)
      const left = () => lines.map(({ billed, refunded }) => billed.amountPoisha - refunded.amountPoisha)
      const allLeft = () => left().reduce((sum, poisha) => sum + poisha)
      for (const [isByLine, which, size] of steps) {
        const linePoisha = left().map((most, index) => (index === which % lines.length ? size % (most + 1) : 0))
        const amountPoisha = size % (allLeft() + 1)
        const parts = refund(lines, isByLine ? { linePoisha } : { amountPoisha })
        if (isByLine) expect(parts.map((part) => part.amountPoisha)).toEqual(linePoisha)
        else expect(add(parts, 'amountPoisha')).toBe(amountPoisha)
        for (const part of parts)
          expect(0 <= part.discountPoisha && part.discountPoisha <= part.amountPoisha).toBe(true)
      }
      expect(priceRefund(lines, { amountPoisha: allLeft() + 1 })).toBe(null)
      for (const part of refund(lines, { amountPoisha: allLeft() }))
        expect(0 <= part.discountPoisha && part.discountPoisha <= part.amountPoisha).toBe(true)
      expect(lines.map(({ refunded }) => [refunded.amountPoisha, refunded.discountPoisha])).toEqual(pairs)
    }),
    SEEDED,
  )
})

test('an order from the API says what is left, and what a refund would give back', () => {
  const line = (amount, discount_amount) => ({ id: null, amount, discount_amount })
  const order = {
    lines: [line(600, 300), line(400, 0)],
    refunds: [{ amount: 100.1, discount_amount: 50.05, lines: [line(100.1, 50.05), line(0, 0)] }],
  }
  expect(refundedOf(order)).toEqual({ amount: 100.1, discount_amount: 50.05, total: 50.05 })
  expect(leftToRefund(order)).toEqual({ amount: 899.9, lines: [499.9, 400] })
  expect(previewRefund(order, { lineAmounts: [200, 50] })).toEqual({ amount: 250, discount_amount: 100, total: 150 })
  expect(previewRefund(order, { amount: 899.9 })).toEqual({ amount: 899.9, discount_amount: 249.95, total: 649.95 })
  expect(previewRefund(order, { lineAmounts: [500, 0] })).toBe(null)
})
