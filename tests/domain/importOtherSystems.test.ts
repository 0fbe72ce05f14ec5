import { describe, expect, test } from 'vitest'
import { csv, openTopics, read, termsOf } from '../support/importFiles'

const ONBOARDING = { discount_type: { value: 'onboarding' } }

describe('amounts that may be in poisha', () => {
  const CHARGEBEE = `id,name,discount_type,discount_percentage,discount_amount,currency_code,max_redemptions,apply_on
WINTER,Winter,fixed_amount,,75050,BDT,40,invoice_amount
SPRING,Spring,percentage,15.0,,,40,invoice_amount`

  test.each([{}, { discount_value: { column: 4 } }])('Chargebee’s are asked about, with %j', (chosen) => {
    const sources = { ...ONBOARDING, discount_code: { column: 0 }, ...chosen }
    expect(read(CHARGEBEE, { sources }).asked).toEqual([{ topic: 'amountsIn', text: expect.any(String) }])
    expect(termsOf(CHARGEBEE, { sources, amountsIn: 'poisha' })).toMatchObject([
      { discount_amount_type: 'fixed', discount_value: 750.5 },
      { discount_amount_type: 'percentage', discount_value: 15 },
    ])
  })

  test.each([{ expires_at: '', currency: 'BDT' }, { Expiry: '1893434399' }, { enabled_for_checkout: '' }])(
    'so are those of a file with %j',
    (change) => expect(openTopics(csv({ Discount: 25_000, ...change }))).toEqual(['amountsIn']),
  )

  test.each([
    { Discount: 25_000, Currency: 'BDT' },
    { Discount: '250.00', currency_code: 'BDT' },
    { Discount: '৳250', currency_code: 'BDT' },
    { Discount: 100, 'Amount Type': 'percentage', currency_code: 'BDT' },
    { Discount: undefined, 'Number Cap': undefined, discount_value: 250, discount_number_cap: 5, currency: 'BDT' },
  ])('%j is not', (change) => expect(openTopics(csv(change))).toEqual([]))
})

test('Magento’s headings and actions are understood', () => {
  const file = `rule_id,name,coupon_code,uses_per_customer,uses_per_coupon,simple_action,discount_amount,sort_order
7,Winter,WINTER,2,40,by_percent,15.0000,3
8,Spring,SPRING,1,30,cart_fixed,750.0000,2
9,Summer,SUMMER,1,20,by_fixed,60.0000,1`
  expect(termsOf(file, { sources: ONBOARDING })).toMatchObject([
    { discount_amount_type: 'percentage', discount_value: 15, discount_number_cap: 40, single_use_cap: 2 },
    { discount_amount_type: 'fixed', discount_value: 750 },
    { discount_amount_type: 'fixed', discount_value: 60 },
  ])
  expect(read(file, { sources: ONBOARDING }).notes).toEqual([
    'An amount off each item was read as that amount off the whole order, in these rows: 4.',
  ])
})

describe('a limit of 0', () => {
  test.each([
    ['Number Cap', 'discount_number_cap', 1_000_000_000],
    ['Uses per customer', 'single_use_cap', 1_000_000_000],
    ['Amount Cap', 'discount_amount_cap', null],
    ['Budget', 'budget_amount', null],
  ])('under %s is asked about', (heading, field, lifted) => {
    const row = { 'Amount Type': 'percentage' }
    const file = csv({ ...row, [heading]: 5 }, { ...row, [heading]: 0 })
    expect(read(file).asked).toEqual([{ topic: 'zeroLimits', text: expect.stringContaining('in these rows: 3.') }])
    expect(termsOf(file, { zeroLimits: 'unlimited' })).toMatchObject([{ [field]: 5 }, { [field]: lifted }])
    expect(read(file, { zeroLimits: 'unlimited' }).notes).toEqual([expect.stringContaining('in these rows: 3.')])
    expect(Object.keys(read(file, { zeroLimits: 'refuse' }).rows[1].problems)).toEqual([field])
  })

  test('as a minimum order is none, with a note', () => {
    expect(termsOf(csv({ 'Min Order': '0.00' }))[0].min_order_amount).toBeNull()
    expect(read(csv({ 'Min Order': 0 })).notes).toEqual([expect.stringContaining('read as no minimum')])
  })

  test('as the amount cap of a fixed discount raises no question', () =>
    expect(openTopics(csv({ 'Amount Cap': 0 }))).toEqual([]))

  test('that the admin types stays a problem', () => {
    const { rows } = read(csv({}), { zeroLimits: 'unlimited', fixes: { 2: { discount_number_cap: '0' } } })
    expect(Object.keys(rows[0].problems)).toEqual(['discount_number_cap'])
  })
})
