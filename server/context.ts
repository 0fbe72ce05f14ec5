import type { Role, User } from '@/domain/access/roles'
import type { SignInMethods } from '@/domain/access/singleSignOn'
import { dateIn } from '@/domain/shared/calendar'
import type { Database } from './db/database'

/** Who is calling: a person, or a program with a key. */
export interface Actor {
  /** As the audit trail names them. */
  label: string
  role: Role
  user?: User
  /** The sign-in that this call came with. */
  signInHash?: string
  /** For an API key: the user whose key it is. */
  keyOwnerId?: number | null
}

/** Hashing differs between Node and the browser, so it is handed in. */
export interface Secrets {
  hashPassword: (password: string) => Promise<string>
  /** Without a stored hash it still takes its time, so that an unknown email looks like a wrong password. */
  verifyPassword: (password: string, stored: string | undefined) => Promise<boolean>
  hashToken: (token: string) => string
}

export const ORDER_KINDS = ['order', 'hold', 'redemption', 'renewal'] as const

export type OrderKind = (typeof ORDER_KINDS)[number]

export interface AnsweredRequest {
  method: string
  /** A route's pattern, never the path that was asked for. */
  route: string
  status: number
  seconds: number
}

/** One instance's counts. They need Node, so they are handed in. */
export interface Metrics {
  countRequest: (request: AnsweredRequest) => void
  countOrder: (kind: OrderKind) => void
  countRefusal: (reason: string) => void
  /** One typed code that was refused, also by a quote or a preview. */
  countRefusedAttempt: (reason: string) => void
  /** In Prometheus's text format. */
  render: () => Promise<string>
}

export interface Services {
  db: Database
  secrets: Secrets
  timeZone: string
  clock: () => Date
  /** The link that the panel's QR codes open, with {code} in it. */
  shareUrl?: string
  /** Passwords alone, if left out. */
  signInMethods?: SignInMethods
  metrics?: Metrics
  /** Logs a fault of ours, also in work that no request waits for. */
  reportFault?: (error: unknown) => void
}

/** Everything that an operation needs, with one reading of the clock. */
export interface AppContext extends Services {
  actor: Actor
  now: Date
  today: string
}

let lastDay = { second: NaN, timeZone: '', today: '' }

export function createContext(services: Services, actor: Actor): AppContext {
  const { timeZone } = services
  const now = services.clock()
  // Converting between zones is slow enough to show in the redemption rate, and a day never turns within a second.
  const second = Math.floor(now.getTime() / 1000)
  if (lastDay.second !== second || lastDay.timeZone !== timeZone)
    lastDay = { second, timeZone, today: dateIn(timeZone, now) }
  return { actor, now, today: lastDay.today, ...services }
}
