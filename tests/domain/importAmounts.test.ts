import { describe, expect, test } from 'vitest'
import { csv, read, termsOf, xlsx } from '../support/importFiles'

const withoutType = (change: object): string => csv({ 'Amount Type': undefined, ...change })

describe('an amount as people write it', () => {
  test.each([
    ['750/=', 750],
    ['৭৫০/-', 750],
    ['750 /- only', 750],
    ['Taka 750', 750],
    ['TK: 750.50', 750.5],
    ['BDT ৳750', 750],
    ['টাকা ৭৫০', 750],
    ['৭৫০/= টাকা মাত্র', 750],
    ['Flat 750 Tk', 750],
    ['flat Tk. 750/- off', 750],
    ['৳750 flat discount', 750],
    ['1.1 lakh', 110_000],
    ['Tk 2 Lacs', 200_000],
    ['1,5 lakh', 150_000],
    ['2.5k', 2500],
    ['৳5K', 5000],
    ['3 hajar taka', 3000],
    ['1.25 crore', 12_500_000],
    ['১ লাখ ২০ হাজার ৫০০ টাকা', 120_500],
    ['আড়াই হাজার', 2500],
    ['৫শ টাকা', 500],
    ['পাঁচশ টাকার ছাড়', 500],
    ['One lakh', 100_000],
  ])('%s is a fixed %d BDT', (Discount, discount_value) =>
    expect(termsOf(withoutType({ Discount }))).toMatchObject([{ discount_amount_type: 'fixed', discount_value }]),
  )

  test.each([
    '20% (max 1500 BDT)',
    '20% off (max 1,500 BDT)',
    '20% off, up to 1,500 BDT',
    '20% upto Tk 1.5k',
    '২০% (সর্বোচ্চ ৳১,৫০০)',
    '২০ শতাংশ, সর্বোচ্চ ১৫০০ টাকা পর্যন্ত',
  ])('%s is a percentage with a cap', (Discount) =>
    expect(termsOf(withoutType({ Discount }))).toMatchObject([
      { discount_amount_type: 'percentage', discount_value: 20, discount_amount_cap: 1500 },
    ]),
  )

  test.each([
    [{ Discount: 'Flat 15 percent' }, { discount_amount_type: 'percentage', discount_value: 15 }],
    [{ Discount: '5% (max 300)', 'Amount Cap': 'Up to ৳300' }, { discount_amount_cap: 300 }],
    [{ Discount: '৳5', 'Min Order': 'Min. 2k' }, { min_order_amount: 2000 }],
    [{ Discount: undefined, 'Discount (lakh)': 2 }, { discount_value: 200_000 }],
    [{ Discount: undefined, 'Discount (k)': 2 }, { discount_value: 2000 }],
    [{ Discount: '৳5', Expiry: "31 Dec'45" }, { expiration_date: '2045-12-31' }],
  ])('%j', (change, expected) => expect(termsOf(withoutType(change))).toMatchObject([expected]))

  test('a heading multiplies with a note, and only where it has one meaning', () => {
    const under = (heading: string): string => csv({ Discount: undefined, [heading]: 2 })
    expect(read(under('Discount (lakh)')).notes).toEqual([
      'Discount Value was multiplied by the “lakh” in its heading, in these rows: 2.',
    ])
    expect(termsOf(under('Discount (L1)'))[0].discount_value).toBe(2)
    expect(read(under('Discount (hundred thousand)')).rows[0].problems).toEqual({
      discount_value: 'Enter a number, such as 500.',
    })
  })

  test.each([
    [5000, []],
    [5400, [expect.stringContaining('not exactly what the cell holds')]],
  ])('%d shown as 5K is 5000', (value, notes) =>
    expect(read(xlsx({ Discount: { value, format: '0,"K"' } }))).toMatchObject({
      rows: [{ terms: { discount_value: 5000 } }],
      notes,
    }),
  )
})

test.each([
  ['৭০ জন', 70],
  ['প্রথম ৭০ জন গ্রাহক', 70],
  ['৭০টা', 70],
  ['৭০টি প্রতিষ্ঠান', 70],
  ['70 customers', 70],
  ['২ হাজার জন', 2000],
])('a number cap of %s is %d', (cap, expected) =>
  expect(termsOf(csv({ 'Number Cap': cap }))[0].discount_number_cap).toBe(expected),
)

describe('one cause gives one message', () => {
  test.each([
    ['$50', 'in another currency'],
    ['50 USD', 'in another currency'],
    ['20% (max $10)', 'in another currency'],
    ['20% (max 3 months)', 'Enter a number'],
    ['up to 500 Tk', 'Enter a number'],
    ['2k5 Tk', 'Enter a number'],
    ['5 hajar 2 lakh Tk', 'Enter a number'],
    ['1.500 lakh', 'is unclear'],
  ])('%s', (Discount, cause) => {
    const { questions, rows } = read(withoutType({ Discount }))
    expect(questions.missing).toEqual([])
    expect(rows[0].problems).toEqual({ discount_value: expect.stringContaining(cause) })
  })

  test.each([
    [{ Discount: 'half' }, 'discount_value', 'Enter a number'],
    [{ Discount: '' }, 'discount_value', 'required'],
    [{ Discount: '20' }, 'discount_amount_type', 'required'],
    [{ Discount: '20% (max 500)', 'Amount Cap': 900 }, 'discount_value', 'Keep one of them'],
    [{ Discount: '20% (max 500)', Currency: 'USD' }, 'discount_value', 'in another currency'],
    [{ Type: 'introductory', Duration: '3 weeks' }, 'duration_value', 'Enter a number'],
  ])('%j', (change, field, cause) => {
    const row = { 'Amount Type': undefined, Discount: '5%' }
    expect(read(csv({ ...row, ...change }, row)).rows[0].problems).toEqual({ [field]: expect.stringContaining(cause) })
  })
})
