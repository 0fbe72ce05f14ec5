import { describe, expect, test } from 'vitest'
import { csvLine } from '@/domain/codes/csv'
import { FIELDS, TERM_FIELDS, choiceLabel, fieldLabel } from '@/domain/codes/fields'
import { choiceNamed } from '@/domain/import/choiceWords'
import { CODE_LAYOUT } from '@/domain/import/codeLayout'
import { matchColumns } from '@/domain/import/columns'
import { OTHER_HEADINGS } from '@/domain/import/headings'
import { hasQuestions } from '@/domain/import/findings'
import { interpret } from '@/domain/import/interpret'
import { listOfRows } from '@/domain/import/notes'
import { readTable } from '@/domain/import/readTable'
import { ImportSession } from '@/domain/import/session'
import { createFormatter, toEnglish } from '@/i18n/format'
import { messages } from '@/locales/bengali'
import { TODAY } from '../support/codes'
import { inEnglish } from '../support/english'

const CONTEXT = { today: TODAY, profile: 'full' }
const ROW = { নাম: 'ঈদ', কোড: 'EID', ধরন: 'অনবোর্ডিং', ছাড়: '৳৫০', 'ব্যবহারের সীমা': '১০' }

const toBengali = createFormatter('bn', messages).format

/** ROW with these changes. Undefined takes a column away. */
function csv(change) {
  const cells = Object.entries({ ...ROW, ...change }).filter(([, text]) => text !== undefined)
  return csvLine(cells.map(([heading]) => heading)) + csvLine(cells.map(([, text]) => text))
}
const read = (source) => inEnglish(interpret(readTable(source), {}, CONTEXT))

const SPELLINGS = {
  composed: (text) => text.normalize('NFC').replaceAll('\u09af\u09bc', '\u09df').replaceAll('\u09a1\u09bc', '\u09dc'),
  decomposed: (text) => text.normalize('NFD'),
  'with joiners': (text) =>
    text
      .normalize('NFD')
      .replace(/\u09cd/g, '$&\u200c')
      .replace(/[\u09bc\u09be]/g, '\u200d$&'),
}

describe.each(Object.entries(SPELLINGS))('Bengali, %s', (_name, spell) => {
  test('every label and usual heading finds its own field', () => {
    for (const field of TERM_FIELDS)
      for (const heading of [toBengali(fieldLabel(field)), ...(OTHER_HEADINGS[field] ?? [])])
        expect([heading, matchColumns(CODE_LAYOUT, [spell(heading)])[field]]).toEqual([heading, [0]])
  })

  test('every label of a choice finds that choice', () => {
    for (const field of TERM_FIELDS)
      for (const choice of FIELDS[field].choices ?? [])
        expect(choiceNamed(field, spell(toBengali(choiceLabel(choice))))).toBe(choice)
  })

  const introductory = { ধরন: 'প্রারম্ভিক সময়কাল' }
  test.each([
    [{}, { discount_code: 'EID', discount_amount_type: 'fixed', discount_value: 50, discount_number_cap: 10 }],
    [{ ছাড়: '২০ শতাংশ' }, { discount_amount_type: 'percentage', discount_value: 20 }],
    [{ ছাড়: 'শতকরা ১২.৫ ভাগ ছাড়' }, { discount_amount_type: 'percentage', discount_value: 12.5 }],
    [{ ছাড়: '১,৫০০ টাকা ছাড়' }, { discount_amount_type: 'fixed', discount_value: 1500 }],
    [
      { ছাড়: '২০', পদ্ধতি: '৳' },
      { discount_amount_type: 'fixed', discount_value: 20 },
    ],
    [
      { ছাড়: undefined, 'ছাড় (শতাংশ)': '২০' },
      { discount_amount_type: 'percentage', discount_value: 20 },
    ],
    [
      { ছাড়: undefined, 'ছাড় (টাকায়)': '২০' },
      { discount_amount_type: 'fixed', discount_value: 20 },
    ],
    [
      { ছাড়: '৫%', 'ছাড় (সর্বোচ্চ)': '৩০০' },
      { discount_value: 5, discount_amount_cap: 300 },
    ],
    [{ ছাড়: '৫%', 'সর্বোচ্চ ছাড়': 'সীমাহীন' }, { discount_amount_cap: null }],
    [{ 'ব্যবহারের সীমা (প্রতি কোম্পানি)': '২ বার' }, { discount_number_cap: 10, single_use_cap: 2 }],
    [
      { ...introductory, সময়কাল: '৩টি ইনভয়েস' },
      { duration_type: 'invoices', duration_value: 3 },
    ],
    [
      { ...introductory, 'মেয়াদ (মাস)': '৬' },
      { duration_type: 'months', duration_value: 6, expiration_date: null },
    ],
    [{ মেয়াদ: 'সোমবার, ৫ অক্টোবর ২০৯৯' }, { expiration_date: '2099-10-05' }],
    [
      { ছাড়: undefined, 'ছাড় (হাজারে)': '২' },
      { discount_amount_type: 'fixed', discount_value: 2000 },
    ],
    [{ ছাড়: 'দেড় লাখ টাকা' }, { discount_value: 150_000 }],
    [{ ছাড়: 'সাড়ে ৩ হাজার' }, { discount_value: 3500 }],
    [{ ছাড়: '২০% ছাড় (সর্বোচ্চ ৳১,০০০)' }, { discount_value: 20, discount_amount_cap: 1000 }],
    [{ মেয়াদ: 'কোনো মেয়াদ নেই' }, { expiration_date: null }],
    [{ সক্রিয়: 'হ্যাঁ' }, { status: 'Active' }],
    [{ সক্রিয়: 'না' }, { status: 'Inactive' }],
    [{ সক্রিয়: '০' }, { status: 'Inactive' }],
    [{ কোম্পানী: 'যেকোনো কোম্পানি' }, { companies: [] }],
    [{ কোম্পানি: 'প্রযোজ্য নয়' }, { companies: [] }],
  ])('%j is read', (change, terms) => {
    const result = read(spell(csv(change)))
    expect(result.rows[0].problems).toEqual({})
    expect(result.rows[0].terms).toMatchObject(terms)
    expect(hasQuestions(result)).toBe(false)
  })

  test.each([
    [{ ছাড়: undefined, 'ছাড় (ইউরোতে)': '২০' }, 'discount_value', 'another currency'],
    [{ ছাড়: '২০ শতাংশ', পদ্ধতি: 'টাকা' }, 'discount_value', 'does not fit the amount type fixed'],
    [{ 'ব্যবহারের সীমা': 'সীমাহীন' }, 'discount_number_cap', 'Enter a number'],
    [{ মেয়াদ: '৩ মাস' }, 'expiration_date', 'Enter a date'],
    [{ শুরু: 'কখনো না' }, 'start_date', 'Enter a date'],
    [{ অবস্থা: 'নির্ধারিত' }, 'status', 'needs a start date'],
    [{ কোম্পানি: 'C1 ছাড়া' }, 'companies', 'reads like a rule'],
  ])('%j is refused', (change, field, cause) =>
    expect(read(spell(csv(change))).rows[0].problems[field]).toContain(cause),
  )

  test.each([
    [{ ছাড়: undefined, 'ছাড় (পয়সায়)': '৫৫০০' }, { asked: [{ topic: 'amountsIn' }] }],
    [{ 'ব্যবহার হয়েছে': '৩' }, { asked: [{ topic: 'priorUsage' }] }],
    [{ 'কোম্পানি (ছাড়া)': 'C1' }, { restrictingColumns: [5] }],
    [{ প্যাকেজ: 'প্রিমিয়াম' }, { restrictingColumns: [5] }],
  ])('%j is asked about', (change, expected) => expect(read(spell(csv(change)))).toMatchObject(expected))

  test('a title in another currency stops the file', () =>
    expect(() => readTable(spell(`সব অঙ্ক ডলারে\n${csv({})}`))).toThrow('Row 1 says that this file is in'))
})

test('problems cross a worker and are said in either language, but download in English', async () => {
  const session = new ImportSession()
  expect(toBengali(structuredClone(await session.open(' ')).problem)).toBe('ফাইলটি খালি।')
  await session.open(csv({ ছাড়: '$5', পদ্ধতি: 'টাকা' }))
  await session.interpret({}, CONTEXT, async () => [])
  const [{ reason }] = structuredClone(session.leftOut())
  expect(toBengali(reason)).toContain('২ নম্বর সারি বাদ দেওয়া হয়েছে। ছাড়ের পরিমাণ: “$5” অন্য মুদ্রায় আছে।')
  expect(toEnglish(reason)).toContain('Row 2 was left out. Discount Value: “$5” is in another currency.')
  expect(session.badRowsCsv()).toContain('Discount Value: “$5” is in another currency.')
})

test('row numbers are not grouped', () => {
  const rows = listOfRows([999, 1000, 100_001])
  expect([toEnglish(rows), toBengali(rows)]).toEqual(['999, 1000, 100001', '৯৯৯, ১০০০, ১০০০০১'])
})
