import { describe, expect, test } from 'vitest'
import { draftOf, draftSchema, emptyDraft } from '@/domain/codes/draft'
import { discountCodeSchema } from '@/domain/codes/schema'
import { messagesByField } from '@/domain/shared/fieldRules'
import { TODAY, earlyQ3, fixed, intro50, lasting, terms } from '../support/codes'
import { inEnglish } from '../support/english'

const parse = (body, context = {}) => discountCodeSchema({ today: TODAY, ...context }).safeParse(body)
const errorsOf = (result) =>
  result.success
    ? {}
    : Object.fromEntries(
        Object.entries(inEnglish(messagesByField(result.error))).map(([field, text]) => [field, [text]]),
      )
const companies = (count) => Array.from({ length: count }, (_, index) => `C${index}`)

describe('boundaries', () => {
  test.each([
    ['name', { name: 'ক'.repeat(200) }],
    ['name of astral characters', { name: '🎉'.repeat(200) }],
    ['shortest code', { discount_code: 'A' }],
    ['longest code', { discount_code: 'A-_9'.repeat(16) }],
    ['least percentage', { discount_value: 1 }],
    ['greatest percentage', { discount_value: 100 }],
    ['percentage with decimals', { discount_value: 1.15 }],
    ['least amount', fixed(0.01)],
    ['greatest amount', fixed(1_000_000_000)],
    ['least caps', { discount_amount_cap: 0.01, discount_number_cap: 1, single_use_cap: 1 }],
    ['greatest caps', { discount_amount_cap: 1e9, discount_number_cap: 1e9, single_use_cap: 1e9 }],
    ['least duration', lasting(1, 'months')],
    ['greatest duration', lasting(1200, 'invoices')],
    ['today', { expiration_date: TODAY }],
    ['a leap day', { expiration_date: '2032-02-29' }],
    ['most companies', { companies: companies(5000) }],
    ['company ids of both types', { companies: [7, '007'] }],
  ])('accepts unchanged: %s', (_name, change) => {
    expect(parse(terms(change)).data).toEqual(terms(change))
  })

  const WHOLE = 'Enter a whole number from 1 to 1,000,000,000.'
  test.each(
    [
      ['name', '  ', 'This field is required'],
      ['name', 'x'.repeat(201), 'Use at most 200 characters.'],
      ['name', 'a\0b', 'This holds a character that cannot be stored.'],
      ['name', 5, 'Enter text.'],
      ['discount_code', '', 'This field is required'],
      ['discount_code', 'A'.repeat(65), 'Use at most 64 characters.'],
      ['discount_code', 'TWO WORDS', 'Use only letters A–Z, digits, hyphens and underscores.'],
      ['discount_code', 'straße', 'Use only letters A–Z, digits, hyphens and underscores.'],
      ['discount_type', 'loyalty', 'Choose one of: onboarding, early_access, introductory_period.'],
      ['discount_value', 0, 'Discount value must be greater than 0.'],
      ['discount_value', 0.99, 'Percentage must be at least 1.'],
      ['discount_value', 100.01, 'Percentage cannot exceed 100.'],
      ['discount_value', 10.005, 'Use at most two decimals.'],
      ['discount_value', '50', 'Enter a number, such as 500.'],
      ['discount_value', 0, 'Discount value must be greater than 0.', fixed(1)],
      ['discount_value', -1, 'Discount value must be greater than 0.', fixed(1)],
      ['discount_value', 1_000_000_000.01, 'Amount cannot exceed 1,000,000,000 BDT.', fixed(1)],
      ['discount_amount_cap', 0, 'Amount must be greater than 0.'],
      ['discount_number_cap', 0, WHOLE],
      ['discount_number_cap', 1.5, WHOLE],
      ['discount_number_cap', 1_000_000_001, WHOLE],
      ['single_use_cap', 0, WHOLE],
      ['duration_value', 1201, 'Enter a whole number from 1 to 1200.', lasting(1, 'months')],
      ['duration_value', null, 'This field is required', lasting(1, 'months')],
      ['duration_type', null, 'This field is required', lasting(1, 'months')],
      ['expiration_date', '2030-06-14', 'Expiration date must be today or later.'],
      ['expiration_date', '2031-02-29', 'Enter a date as YYYY-MM-DD.'],
      ['companies', companies(5001), 'List at most 5000 companies.'],
      ['status', 'Paused', 'Choose one of: Active, Inactive.'],
    ].map(([field, value, message, base]) => ({ field, value, message, base })),
  )('refuses $field: $message', ({ field, value, message, base }) => {
    expect(errorsOf(parse(terms({ ...base, [field]: value })))).toEqual({ [field]: [message] })
  })
})

test('reports every error at once, those that depend on another field too', () => {
  const body = terms({ name: '', discount_value: 150, discount_type: 'introductory_period' })
  expect(Object.keys(errorsOf(parse(body)))).toEqual(['name', 'duration_type', 'duration_value', 'discount_value'])
})

test('trims, upper-cases, drops repeats and fills in defaults', () => {
  const body = terms({
    name: ' A ',
    discount_code: ' eid-26 ',
    companies: [1, '1', 'B', 'B'],
    status: undefined,
    single_use_cap: undefined,
  })
  expect(parse(body).data).toEqual(terms({ name: 'A', discount_code: 'EID-26', companies: [1, 'B'] }))
})

test('nulls the fields that do not apply, whatever they hold, and drops unknown ones', () => {
  const body = terms({ ...fixed(5), discount_amount_cap: -1, duration_type: 'x', duration_value: 3, usage_count: 9 })
  expect(parse(body).data).toEqual(terms(fixed(5)))
})

test.each([null, [], 'text', 5])('refuses %j as a body', (body) => {
  expect(errorsOf(parse(body))).toEqual({ '': ['Send the discount code as a JSON object.'] })
})

describe('editing', () => {
  test('an untouched code, type and past date go back as they came', () => {
    const legacy = {
      discount_code: 'old code!',
      discount_type: 'loyalty',
      duration_type: 'months',
      duration_value: 2,
      expiration_date: '2020-01-01',
    }
    const result = parse(terms({ ...legacy, name: 'Renamed' }), { original: intro50(legacy), isTaken: () => true })
    expect(result.data).toEqual(terms({ ...legacy, name: 'Renamed' }))
  })

  test('an untouched value is checked again when the amount type changes', () => {
    const result = parse(terms({ discount_value: 300 }), { original: intro50(fixed(300)) })
    expect(errorsOf(result)).toEqual({ discount_value: ['Percentage cannot exceed 100.'] })
  })

  test.each([
    ['discount_code', 'OTHER', 'discount code'],
    ['discount_type', 'onboarding', 'discount type'],
    ['discount_amount_type', 'fixed', 'discount amount type'],
    ['discount_value', 51, 'discount value'],
    ['discount_amount_cap', null, 'discount amount cap'],
    ['duration_type', 'invoices', 'duration type'],
    ['duration_value', 4, 'duration value'],
  ])('%s is locked once the code is used', (field, value, label) => {
    const original = intro50({ ...lasting(3, 'months'), is_used: true })
    expect(errorsOf(parse({ ...original, [field]: value }, { original }))).toEqual({
      [field]: [`Cannot change ${label} after code has been used`],
    })
  })

  test('the number cap can come down to the usage, and no further', () => {
    const original = earlyQ3()
    expect(parse({ ...original, discount_number_cap: 10 }, { original }).success).toBe(true)
    expect(errorsOf(parse({ ...original, discount_number_cap: 9 }, { original }))).toEqual({
      discount_number_cap: ['Cannot be below 10, the companies that have used it.'],
    })
  })

  test('a PUT without a status does not reactivate', () => {
    expect(parse(terms({ status: undefined }), { original: intro50({ status: 'Inactive' }) }).data.status).toBe(
      'Inactive',
    )
  })
})

describe('typed text', () => {
  const read = (change) => draftSchema({ today: TODAY }).safeParse({ ...draftOf(terms()), ...change })

  test('becomes the numbers and dates that were meant', () => {
    const result = read({ discount_value: '৫০%', discount_amount_cap: '1,000', expiration_date: '31 Dec 2099' })
    expect(result.data).toEqual(terms())
  })

  test('that cannot be read says why, unless its field does not apply', () => {
    expect(errorsOf(read({ discount_amount_cap: '1,5' }))).toEqual({
      discount_amount_cap: ['“1,5” is unclear. Write it like 1500 or 1.5.'],
    })
    expect(read({ discount_amount_type: 'fixed', discount_amount_cap: '1,5' }).data).toEqual(terms(fixed(50)))
  })

  test('in an empty form lacks only the required fields', () => {
    expect(Object.keys(errorsOf(draftSchema({ today: TODAY }).safeParse(emptyDraft())))).toEqual([
      'name',
      'discount_code',
      'discount_type',
      'discount_value',
      'discount_number_cap',
    ])
  })
})
