import { z } from 'zod'
import { textRule } from '@/domain/shared/fieldRules'

export const SIGN_IN_COOKIE = 'discount_desk'

export const REQUEST_HEADERS = {
  'Idempotency-Key': textRule(200).describe('Any text that is the same on each try of one request, such as a UUID'),
  Prefer: z.string().describe('`handling=strict` makes it a 400 to send a field that would be ignored'),
}

export const REPLY_HEADERS = {
  'X-Total-Count': z.number().int().min(0).describe('How many match, on all pages together'),
  'X-Total-Count-Exact': z.literal('false').optional().describe('Sent when counting stopped early, so more may match'),
  'Content-Disposition': z.string().describe('The file’s name'),
  'Set-Cookie': z.string().optional().describe('Sets or clears a cookie of the sign-in'),
  Location: z.string().describe('Where the browser goes next'),
  Allow: z.string().describe('The methods that this path takes'),
  'Retry-After': z.number().int().min(1).describe('Seconds to wait before trying again'),
  'WWW-Authenticate': z.literal('Bearer').describe('The kind of credential to send'),
}

export type ReplyHeader = keyof typeof REPLY_HEADERS
