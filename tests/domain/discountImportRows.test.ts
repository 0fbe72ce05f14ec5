import { expect, test } from 'vitest'
import { checkImportedDiscount, importedDiscountChecker } from '@/domain/companies/discountImport'

const DEAL = { discount_amount_type: 'percentage', discount_value: 10, recurring: true }
const ROWS = [
  { company_id: 'A', discount_code: 'intro50', invoices_left: 1 },
  { company_id: 7, company_name: 'Padma Traders', discount: DEAL },
]
const FIELDS = ['company_id', 'company_name', 'subscription_id', 'discount_code', 'discount', 'invoices_left']
const MORE_FIELDS = ['ends_on', 'given_amount', 'unknown', 'toString']
const TERMS = [...Object.keys(DEAL), 'discount_amount_cap', 'cycle_limit', 'end_time', 'metadata', 'combinable', 'odd']
const VALUES = [
  ...[undefined, null, '', ' ', 'a b', ' a  b ', 'a\n', 'a\u200b', '\u200b', 'a\0', 'পদ্মা', 'fixed'],
  ...['x'.repeat(128), 'x'.repeat(129), 'x'.repeat(201), '2030-06-15', '2030-06-15T00:00:00+06:00'],
  ...[0, -1, 1, 0.001, 101, true, false, [], {}, { a: 'b' }, DEAL],
]

test('the quick check of an import’s rows agrees with the schema, also on a value that it has met', () => {
  const withEach = (base, fields) => fields.flatMap((field) => VALUES.map((value) => ({ ...base, [field]: value })))
  const rows = [
    ...VALUES,
    ...ROWS.flatMap((row) => withEach(row, [...FIELDS, ...MORE_FIELDS])),
    ...withEach(DEAL, TERMS).map((discount) => ({ company_id: 'A', discount })),
  ]
  const check = importedDiscountChecker()
  for (const row of rows) expect(check(row), JSON.stringify(row)).toEqual(checkImportedDiscount(row))
  expect(check(ROWS[0]).row).toEqual({
    company_id: 'A',
    company_name: null,
    subscription_id: null,
    discount_code: 'intro50',
    discount: null,
    invoices_left: 1,
    ends_on: null,
    given_amount: null,
  })
})
