import fc from 'fast-check'
import { expect, test } from 'vitest'
import { quote } from '@/domain/orders/quote'
import { toHundredths } from '@/domain/shared/money'
import { SEEDED, TODAY, fixed, intro50 } from '../support/codes'

const price = (change, amount) =>
  quote(intro50({ discount_amount_cap: null, ...change }), { companyId: 'A', amount, today: TODAY, companyUses: 0 })

test.each([
  [{ discount_value: 29 }, 1000, 290, 710],
  [{ discount_value: 15 }, 34.9, 5.24, 29.66],
  [{ discount_value: 50 }, 0.01, 0.01, 0],
  [{ discount_value: 49.99 }, 0.01, 0, 0.01],
  [{ discount_value: 50, discount_amount_cap: 1000 }, 5000, 1000, 4000],
  [{ discount_value: 99.99 }, 1e9, 999_900_000, 100_000],
  [fixed(300), 250, 250, 0],
])('%j off %d is %d, leaving %d', (change, amount, off, total) => {
  expect(price(change, amount)).toMatchObject({ discount_amount: off, total })
})

// The reference works on decimal text and BigInt, and shares no arithmetic with the product.
const asJson = (hundredths) => JSON.parse(`${hundredths / 100n}.${String(hundredths % 100n).padStart(2, '0')}`)
const least = (...values) => values.reduce((a, b) => (b < a ? b : a))
const money = fc.oneof(fc.bigInt(1n, 100_000n), fc.bigInt(1n, 100_000_000_000n))
const RUNS = { ...SEEDED, numRuns: 5000 }

test('a percentage agrees with an exact calculation, to the poisha', () => {
  fc.assert(
    fc.property(money, fc.bigInt(1n, 10_000n), fc.option(money), (amount, percent, cap) => {
      const [quotient, remainder] = [(amount * percent) / 10_000n, (amount * percent) % 10_000n]
      const off = least(remainder >= 5000n ? quotient + 1n : quotient, cap ?? amount, amount)
      const terms = { discount_value: asJson(percent), discount_amount_cap: cap && asJson(cap) }
      expect(price(terms, asJson(amount))).toMatchObject({ discount_amount: asJson(off), total: asJson(amount - off) })
    }),
    RUNS,
  )
})

test('a fixed amount agrees too, and survives the trip from JSON to poisha', () => {
  fc.assert(
    fc.property(money, money, (amount, value) => {
      const off = least(value, amount)
      expect(BigInt(toHundredths(asJson(amount)))).toBe(amount)
      expect(price(fixed(asJson(value)), asJson(amount))).toMatchObject({
        discount_amount: asJson(off),
        total: asJson(amount - off),
      })
    }),
    RUNS,
  )
})
