import { expect } from 'vitest'
import { csvLine } from '@/domain/codes/csv'
import { hasQuestions } from '@/domain/import/findings'
import { interpret } from '@/domain/import/interpret'
import { readTable } from '@/domain/import/readTable'
import { TODAY } from './codes'
import { inEnglish } from './english'
import { workbook } from './workbook'

const ROW = { Name: 'Eid', Code: 'EID', Type: 'onboarding', 'Amount Type': 'fixed', Discount: 50, 'Number Cap': 10 }

/** A header and rows from what differs from ROW. Undefined takes a column away. */
export function grid(changes) {
  const rows = changes.map((change, index) => ({ ...ROW, Code: `EID${index || ''}`, ...change }))
  const headings = Object.keys(rows[0]).filter((heading) => rows[0][heading] !== undefined)
  return [headings, ...rows.map((row) => headings.map((heading) => row[heading] ?? null))]
}
export const csv = (...changes) => grid(changes).map(csvLine).join('')
export const xlsx = (change, edit) => workbook({ Codes: grid([change].flat()) }, { edit })
export const read = (source, choices = {}, profile = 'full') =>
  inEnglish(interpret(readTable(source), choices, { today: TODAY, profile, timeZone: 'Asia/Dhaka' }))

export function termsOf(source, choices) {
  const result = read(source, choices)
  expect(result.rows.map(({ problems }) => problems)).toEqual(result.rows.map(() => ({})))
  expect(hasQuestions(result)).toBe(false)
  return result.rows.map((row) => row.terms)
}
export const problemOf = (source, field, choices) => read(source, choices).rows[0].problems[field]
export const openTopics = (source) => read(source).asked.flatMap(({ topic, answer }) => (answer ? [] : topic))
