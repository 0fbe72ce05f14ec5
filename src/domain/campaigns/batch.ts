import { z } from 'zod'
import { packMessage, type Message } from '../../i18n/message'
import { LIMITS } from '../codes/fields'
import { CODE_ALPHABET, randomCode } from '../codes/randomCode'
import { JSON_OBJECT, codeRule, countRule, optional, pasted } from '../shared/fieldRules'
import { ruleMessage, zodMessage } from '../shared/messages'

export interface Batch {
  id: number
  name: string
  prefix: string
  length: number
  count: number
  /** How many of its codes one company may redeem. Null for any number. */
  company_limit: number | null
  created_at: string
  created_by: string
}

/** Voids and holds are left out. Amounts are in BDT, renewals included. */
export interface BatchResults {
  /** The codes that a company has redeemed. */
  redeemed_count: number
  discount_amount: number
  order_amount: number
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
export function lengthProblem(length: number, codes: number): Message | undefined {
  const needed = safeLength(codes)
  return length < needed ? ruleMessage('rule.guessable', { codes, least: needed }) : undefined
}

export const companyLimitRule = optional(countRule(LIMITS.codesAtOnce))

export const batchShapeFields = {
  prefix: pasted(
    optional(codeRule.refine((prefix) => !prefix.startsWith('-'), zodMessage('rule.leadingHyphen'))),
  ).transform((prefix) => prefix ?? ''),
  length: countRule(LIMITS.codeLength),
  count: countRule(LIMITS.codesAtOnce),
  company_limit: companyLimitRule,
}

export const batchShapeSchema = z
  .object(batchShapeFields, JSON_OBJECT)
  .superRefine(({ prefix, length, count }, issues) => {
    const room = LIMITS.codeLength - prefix.length
    const message =
      length > room
        ? ruleMessage('rule.noRoomAfterPrefix', { most: LIMITS.codeLength, room })
        : lengthProblem(length, count)
    if (message) issues.addIssue({ code: 'custom', path: ['length'], message: packMessage(message) })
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
