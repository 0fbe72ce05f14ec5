import type { Outcome } from './webhook'

const [MINUTE, HOUR] = [60, 3600]

const FIRST_WAIT_SECONDS = 5

/** After each failure in turn. */
const WAITS_SECONDS = [
  FIRST_WAIT_SECONDS,
  15,
  MINUTE,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  5 * HOUR,
  10 * HOUR,
  14 * HOUR,
  20 * HOUR,
  20 * HOUR,
]

/** Past this many, a deferral counts as a failure, so that an event which is never accepted is given up in the end. */
const MOST_DEFERRALS = 20

const MOST_JITTER = 0.1

export const instantAfter = (now: Date, seconds: number): string =>
  new Date(now.getTime() + Math.ceil(seconds * 1000)).toISOString()

/** Spreads tries that failed together. It never shortens a wait, which may be the receiver's. `random` is from 0 to 1. */
export const withJitter = (seconds: number, random: number): number => seconds * (1 + MOST_JITTER * random)

/** The receiver says "not now", and finds no fault with the event. */
const isDeferral = ({ response_status: status, retryAfterSeconds }: Outcome): boolean =>
  status === 429 || (retryAfterSeconds !== undefined && (status === 502 || status === 503 || status === 504))

/** A reply that slows the whole endpoint. */
export const isOverload = (outcome: Outcome): boolean =>
  isDeferral(outcome) || outcome.response_status === 502 || outcome.response_status === 504

/** When to try again, and the new count of deferrals. `attempts` includes this try. Undefined when it is time to give up. */
export function retryAfterFailure(
  { attempts, deferrals }: { attempts: number; deferrals: number },
  outcome: Outcome,
  random: number,
): { waitSeconds: number; deferrals: number } | undefined {
  const asked = outcome.retryAfterSeconds
  if (isDeferral(outcome) && deferrals < MOST_DEFERRALS)
    return { waitSeconds: withJitter(asked ?? FIRST_WAIT_SECONDS, random), deferrals: deferrals + 1 }
  const scheduled = WAITS_SECONDS[attempts - deferrals - 1]
  return scheduled ? { waitSeconds: withJitter(Math.max(scheduled, asked ?? 0), random), deferrals } : undefined
}

/** After its last try. One that is still waiting is never pruned. */
export const DELIVERY_KEPT_DAYS = 30

/** How long a secret goes on signing beside the one that replaced it. */
export const SECRET_OVERLAP_HOURS = 24
