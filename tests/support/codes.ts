export const TODAY = '2030-06-15'
/** Noon in Dhaka on TODAY. */
export const NOW = new Date('2030-06-15T06:00:00Z')

/** The ticket's example, with a date that is still to come. */
export const terms = (overrides = {}) => ({
  name: 'Intro2025 New Clients',
  discount_code: 'INTRO50',
  discount_type: 'onboarding',
  discount_amount_type: 'percentage',
  discount_value: 50,
  discount_amount_cap: 1000,
  discount_number_cap: 100,
  single_use_cap: 1,
  duration_type: null,
  duration_value: null,
  expiration_date: '2099-12-31',
  companies: [],
  status: 'Active',
  ...overrides,
})

export const fixed = (value) => ({ discount_amount_type: 'fixed', discount_value: value, discount_amount_cap: null })

export const lasting = (value, type) => ({
  discount_type: 'introductory_period',
  duration_type: type,
  duration_value: value,
})

export const intro50 = (overrides = {}) => ({
  id: 123,
  ...terms(),
  usage_count: 0,
  created_at: '2025-05-26T12:00:00Z',
  ...overrides,
})

export const earlyQ3 = (overrides = {}) =>
  intro50({
    id: 124,
    name: 'EarlyBird Q3 Promo',
    discount_code: 'EARLYQ3',
    discount_type: 'early_access',
    ...fixed(300),
    discount_number_cap: 50,
    expiration_date: null,
    companies: ['COMP1001', 'COMP1002'],
    usage_count: 10,
    created_at: '2025-04-10T09:00:00Z',
    ...overrides,
  })

export const numbered = (count) =>
  Array.from({ length: count }, (_, index) =>
    intro50({ id: index + 1, name: `Campaign ${index + 1}`, discount_code: `CODE${index + 1}` }),
  )

/** Options for fast-check: the same cases on every run. */
export const SEEDED = { seed: 20300615, numRuns: 300 }

export const percent = (value, cap = null) => ({
  discount_amount_type: 'percentage',
  discount_value: value,
  discount_amount_cap: cap,
})
