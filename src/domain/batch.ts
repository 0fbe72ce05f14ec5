import { z } from 'zod'
import { LIMITS } from './discountCode'
import { codeRule, countRule, expecting, optional, pasted } from './fieldRules'
import { formatCount } from './money'
import { CODE_ALPHABET, randomCode } from './randomCode'

export interface Batch {
  id: number
  name: string
  prefix: string
  length: number
  count: number
  created_at: string
  created_by: string
}

const GUESSES_PER_HIT = 1_000_000
// Codes that a spreadsheet would alter are never issued. They are under one in a hundred.
const ISSUED_SHARE = 0.99

/** The shortest random part at which no more than one guess in a million hits one of so many codes. */
export function safeLength(codes: number): number {
  let length = 1
  while (CODE_ALPHABET.length ** length * ISSUED_SHARE < codes * GUESSES_PER_HIT) length++
  return length
}

/** `codes` counts every code that a guess of this prefix and length could hit. */
export function lengthProblem(length: number, codes: number): string | undefined {
  const needed = safeLength(codes)
  return length < needed
    ? `${formatCount(codes)} codes this short could be guessed. Use a length of at least ${needed}.`
    : undefined
}

export const batchShapeFields = {
  prefix: pasted(
    optional(
      codeRule.refine((prefix) => !prefix.startsWith('-'), 'A spreadsheet would take a leading hyphen for a formula.'),
    ),
  ).transform((prefix) => prefix ?? ''),
  length: countRule(LIMITS.codeLength),
  count: countRule(LIMITS.codesAtOnce),
}

export const batchShapeSchema = z
  .object(batchShapeFields, expecting('Send a JSON object.'))
  .superRefine(({ prefix, length, count }, issues) => {
    const room = LIMITS.codeLength - prefix.length
    const message =
      length > room
        ? `A code has at most ${LIMITS.codeLength} characters, which leaves ${room} after this prefix.`
        : lengthProblem(length, count)
    if (message) issues.addIssue({ code: 'custom', path: ['length'], message })
  })

export type BatchShape = z.output<typeof batchShapeSchema>

// Digits alone, 23E45, and dates such as 2-3456 or 23MAR45.
const SPREADSHEET_VALUE = /^[\d-]*(E|JAN|FEB|MAR|MARCH|APR|MAY|JUNE?|AUG|AUGUST|SEPT?|DEC)?[\d-]*$/

export function batchCode({ prefix, length }: Pick<BatchShape, 'prefix' | 'length'>): string {
  for (;;) {
    const code = prefix + randomCode(length)
    if (!SPREADSHEET_VALUE.test(code)) return code
  }
}
