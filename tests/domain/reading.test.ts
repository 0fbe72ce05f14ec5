import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { dateIn } from '@/domain/shared/calendar'
import { readDate } from '@/domain/shared/readDate'
import { readNumber } from '@/domain/shared/readNumber'
import { createFormatter, toEnglish } from '@/i18n/format'
import { SEEDED } from '../support/codes'
import { inEnglish } from '../support/english'

const bengali = (text) => text.replace(/\d/g, (digit) => '০১২৩৪৫৬৭৮৯'[digit])

const inBengali = createFormatter('bn', {}).format

describe('numbers', () => {
  test.each([
    ['1,000', 1000],
    ['1,00,000', 100000],
    ['১,২৫০.৫০', 1250.5],
    [' 1 000 ', 1000],
    ['1, 000', 1000],
    ['.5', 0.5],
    ['5.', 5],
    ['-5', -5],
    ['−5', -5],
    ['007', 7],
    ['৳ 500', 500],
    ['500 BDT', 500],
    ['Tk. 500/-', 500],
    ['500/=', 500],
    ['Taka 500', 500],
    ['টাকা ৫০০', 500],
    ['500/- Tk only', 500],
  ])('reads %j as %d', (text, value) => expect(readNumber(text, 'bdt')).toEqual({ value }))

  test.each([
    '1,5',
    '1,50',
    '0,500',
    '1.000',
    '1.000,50',
    '5 0',
    '1,,000',
    '1e3',
    '0x10',
    '12abc',
    '1.2.3',
    '50%',
    '5-',
    '-',
    'Infinity',
    '9007199254740993',
    '1.0000000000000000001',
  ])('refuses %j', (text) => expect(inEnglish(readNumber(text, 'bdt'))).toEqual({ problem: expect.any(String) }))

  test('any amount reads back from Western, lakh and Bengali spellings', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 0, max: 1e11 }),
        fc.constantFrom('en-US', 'en-IN'),
        fc.boolean(),
        fc.boolean(),
        (poisha, locale, useGrouping, isBengali) => {
          const text = (poisha / 100).toLocaleString(locale, { useGrouping, maximumFractionDigits: 2 })
          expect(readNumber(` ${isBengali ? bengali(text) : text} `)).toEqual({ value: poisha / 100 })
        },
      ),
      SEEDED,
    )
  })

  test('text is refused, or read with the digits and the point that were typed', () => {
    let accepted = 0
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'0112359,. -e'), maxLength: 9 }), (text) => {
        const { value, problem } = readNumber(text)
        if (/^-?\d+(\.\d\d?)?$/.test(text)) expect(problem).toBeUndefined()
        if (problem) return
        accepted++
        expect(text).not.toContain('e')
        expect(value).toBe(Number(text.replace(/[, ]/g, '')) || 0)
      }),
      { ...SEEDED, numRuns: 3000 },
    )
    expect(accepted).toBeGreaterThan(300)
  })
})

describe('dates', () => {
  const days = fc
    .date({ min: new Date('1990-01-01'), max: new Date('2199-12-31'), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 10))

  test.each([
    '2027-12-31',
    '2027/12/31',
    '31/12/2027',
    '12/31/2027',
    '31.12.2027',
    '31 Dec 2027',
    '31-dec-2027',
    'December 31st, 2027',
    '৩১/১২/২০২৭',
    '৩১ ডিসেম্বর ২০২৭',
    'শুক্রবার, ৩১শে ডিসেম্বর, ২০২৭ ইং',
    'Friday, December 31, 2027',
    'Fri 31st of Dec 2027',
    '2027-12-31 (Fri)',
  ])('reads %j', (text) => expect(readDate(text)).toEqual({ value: '2027-12-31' }))

  test.each([
    ['01/02/2027', 'This could be 1 Feb 2027 or 2 Jan 2027. Write it as YYYY-MM-DD.'],
    ['2027-02-29', '“2027-02-29” is not a date on the calendar.'],
    ['2027-04-31', '“2027-04-31” is not a date on the calendar.'],
    ['2028-02-30', '“2028-02-30” is not a date on the calendar.'],
    ['31 Foo 2027', '“31 Foo 2027” is not a date on the calendar.'],
    ['Monday, 31 Dec 2027', '31 Dec 2027 is not on that day of the week. Check the date.'],
    ['১ বৈশাখ ১৪৩৪', 'Enter a date as YYYY-MM-DD.'],
    ['31/12/27', 'Enter a date as YYYY-MM-DD.'],
    ['soon', 'Enter a date as YYYY-MM-DD.'],
  ])('flags %j', (text, problem) => expect(inEnglish(readDate(text))).toEqual({ problem }))

  test('any date reads back from the ways that the panel writes it', () => {
    fc.assert(
      fc.property(days, (date) => {
        for (const text of [date, bengali(date), toEnglish({ date }), inBengali({ date })])
          expect(readDate(text)).toEqual({ value: date })
      }),
      SEEDED,
    )
  })

  test('a day-first date is read only when no other date could be meant', () => {
    fc.assert(
      fc.property(days, (date) => {
        const [year, month, day] = date.split('-')
        expect(readDate(`${day}/${month}/${year}`).value).toBe(Number(day) > 12 || day === month ? date : undefined)
      }),
      SEEDED,
    )
  })

  test('the day turns at midnight in the business time zone', () => {
    expect(dateIn('Asia/Dhaka', new Date('2030-06-15T17:59:59Z'))).toBe('2030-06-15')
    expect(dateIn('Asia/Dhaka', new Date('2030-06-15T18:00:00Z'))).toBe('2030-06-16')
  })
})
