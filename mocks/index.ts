// `discount-desk/mocks`: the five routes as MSW handlers, for a team's own development and tests.
import type { RequestHandler } from 'msw'
import type { DiscountCode } from '../src/domain/codes/discountCode'
import { sampleCodes } from '../src/domain/codes/sampleCodes'
import { DEFAULT_TIME_ZONE, dateIn } from '../src/domain/shared/calendar'
import type { StoredDiscountCode } from '../src/options.js'
import { coreHandlers } from './coreHandlers'

export interface MockOptions {
  /** Where `/discount-codes` lives. The default is `/api`, on any origin. */
  baseURL?: string
  /** The codes to start with. The default is a few samples. */
  codes?: StoredDiscountCode[]
  /** Decides which expiry dates are in the past. The default is `Asia/Dhaka`. */
  timeZone?: string
}

/** Each call has its own codes, in memory. The handlers validate as the form does. */
export function discountCodeHandlers(options: MockOptions = {}): RequestHandler[] {
  const { baseURL = '/api', timeZone = DEFAULT_TIME_ZONE } = options
  const today = (): string => dateIn(timeZone, new Date())
  let codes = structuredClone(options.codes ?? sampleCodes(today())) as DiscountCode[]
  // In Node there is no page whose origin a bare path could belong to.
  const base = baseURL.replace(/\/+$/, '').replace(/^(?=\/|$)/, '*')
  return coreHandlers(base, { read: () => codes, write: (next) => (codes = next) }, today)
}
