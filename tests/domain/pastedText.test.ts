import { expect, test } from 'vitest'
import { batchShapeSchema } from '@/domain/campaigns/batch'
import { companyKey, splitCompanies } from '@/domain/codes/companies'
import { normaliseCode } from '@/domain/codes/discountCode'
import { NO_FILTER, filterCodes } from '@/domain/codes/listQuery'
import { checkTerms } from '@/domain/codes/schema'
import { quote } from '@/domain/orders/quote'
import { trialSchema } from '@/domain/orders/schemas'
import { TODAY, intro50, terms } from '../support/codes'
import { inEnglish } from '../support/english'

const MARKS = [
  ...'\u200b\xad\u034f\u061c\u115f\u17b4\u180e\u200c\u200d\u200e\u200f\u202a\u202e\u2060\u2063\u2066\u2069\u3164\ufeff\ufe0f\uffa0\ufff9\u{e0001}\u{e0100}',
]
const DASHES = [
  ...'\u02d7\u058a\u05be\u2010\u2011\u2012\u2013\u2014\u2015\u2043\u207b\u208b\u2212\u2796\u2e3a\u301c\ufe58\ufe63\uff0d',
]
const SPACES = [...'\t\n\x85\xa0\u1680\u2003\u2009\u2028\u202f\u205f\u2800\u3000']

const PASTED = [
  ...MARKS.map((mark) => `${mark} E${mark}ID-25 ${mark}`),
  ...DASHES.map((dash) => `eid${dash}25`),
  ...SPACES.map((space) => `${space}EID-25${space}`),
  'EID–২৫',
  'ｅｉｄ－２５',
  '𝐄𝐈𝐃-𝟐𝟓',
]

const check = (change, context) => inEnglish(checkTerms(terms(change), { today: TODAY, ...context }))
const found = (codes, q) => filterCodes(codes, { ...NO_FILTER, q }, TODAY).map(({ id }) => id)

test('a pasted code is the same code when compared, saved, searched or used as a prefix', () => {
  const codes = [intro50({ id: 1, discount_code: 'EID-25' }), intro50({ id: 2, discount_code: 'EID-26' })]
  for (const text of PASTED) {
    const read = [
      normaliseCode(text),
      check({ discount_code: text }).terms.discount_code,
      batchShapeSchema.parse({ prefix: text, length: 10, count: 1 }).prefix,
      found(codes, text),
    ]
    expect(read, encodeURI(text)).toEqual(['EID-25', 'EID-25', 'EID-25', [1]])
  }
  expect(normaliseCode('০১২৩৪৫৬৭৮৯＿ﬁ')).toBe('0123456789_FI')
})

test.each(['EID 25', 'ঈদ২৫', 'EID²', 'EID™', 'straße', 'ЕID'])('%s is still no code', (discount_code) => {
  expect(check({ discount_code }).problems).toEqual({
    discount_code: 'Use only letters A–Z, digits, hyphens and underscores.',
  })
})

test('marks alone are an empty code, and no prefix', () => {
  expect(check({ discount_code: '\u200b' }).problems).toEqual(check({ discount_code: '' }).problems)
  expect(batchShapeSchema.parse({ prefix: '\u200b', length: 10, count: 1 }).prefix).toBe('')
})

test('a name is found by the digits, dash or joiner that it has', () => {
  const codes = ['ঈদ ২৫', 'Eid – Dhaka', 'র\u200d্যাব', 'Other'].map((name, id) => intro50({ id, name }))
  expect(['ঈদ ২৫', 'd – d', 'র\u200d্যা', '\u200d', 'other\u200e'].map((q) => found(codes, q))).toEqual([
    [0],
    [1],
    [2],
    [2],
    [3],
  ])
})

test('no mark makes a difference to a company id', () => {
  for (const mark of MARKS) {
    const id = `${mark} AC${mark}ME${mark}`
    const attempt = { amount: 10, today: TODAY, companyUses: 0 }
    const read = [
      check({ companies: [id, 'ACME', 42, `42${mark}`] }).terms.companies,
      splitCompanies(`${id},${mark},B`),
      trialSchema.parse({ company_id: id, amount: '5' }).company_id,
      quote(intro50({ companies: [id] }), { ...attempt, companyId: 'ACME' }).reason,
      quote(intro50({ companies: [mark] }), { ...attempt, companyId: 'ACME' }).reason,
    ]
    expect(read, encodeURI(mark)).toEqual([['ACME', 42], ['ACME', 'B'], 'ACME', null, 'company_not_allowed'])
  }
})

test('what can be seen in a company id is kept', () => {
  expect(['C২৫', 'a–b', 'Ａ', 'A B'].map(companyKey)).toEqual(['C২৫', 'a–b', 'Ａ', 'A B'])
})

test('an id of marks alone never opens a code to every company', () => {
  expect(check({ companies: ['\u200b'] }).problems).toEqual({ companies: 'This field is required' })
  expect(check({ companies: ['\u200b', 'A'] }).terms.companies).toEqual(['A'])
  expect(trialSchema.safeParse({ company_id: '\u200b', amount: '5' }).success).toBe(false)
})
