import { expect, test } from 'vitest'
import { fullnessOf } from '@/domain/state'

test.each([
  [4, 5, 'open'],
  [80, 100, 'open'],
  [800_000_001, 1e9, 'nearly'],
  [99, 100, 'nearly'],
  [100, 100, 'full'],
])('%d of %d companies is %s', (usage_count, discount_number_cap, fullness) => {
  expect(fullnessOf({ usage_count, discount_number_cap })).toBe(fullness)
})
