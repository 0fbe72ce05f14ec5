// Slows a whole endpoint when its receiver is overloaded. Nothing is sent for a while. Then one request goes at a
// time, and more as they are accepted, until the endpoint is back at full speed.
import { instantAfter, isOverload, withJitter } from './retries'
import type { Outcome } from './webhook'

/** At full speed, from each instance. Each endpoint has its own, so a slow one holds up no other. */
export const TRIES_AT_ONCE = 20

const ACCEPTED_FOR_ONE_MORE = 10
const WAIT_SECONDS = { shortest: 2, longest: 60 }

export interface Throttle {
  /** Nothing is sent before this. It stays set while the endpoint speeds up, and is null at full speed. */
  throttled_until: string | null
  /** The first overload since the receiver last accepted a delivery. */
  overloaded_since: string | null
  accepted_since_overload: number
}

export const FULL_SPEED: Throttle = { throttled_until: null, overloaded_since: null, accepted_since_overload: 0 }

export const isWaiting = ({ throttled_until }: Pick<Throttle, 'throttled_until'>, now: Date): boolean =>
  throttled_until !== null && throttled_until > now.toISOString()

/** How many tries a throttled endpoint may have under way, on all instances together. */
export const throttledTriesAtOnce = (throttle: Throttle, now: Date): number =>
  isWaiting(throttle, now) ? 0 : 1 + Math.floor(throttle.accepted_since_overload / ACCEPTED_FOR_ONE_MORE)

function afterAccepted(throttle: Throttle, now: Date): Throttle {
  // A success during the wait was sent before the overload, so it is no sign of recovery.
  if (throttle.throttled_until === null || isWaiting(throttle, now)) return throttle
  const next = { ...throttle, overloaded_since: null, accepted_since_overload: throttle.accepted_since_overload + 1 }
  return throttledTriesAtOnce(next, now) < TRIES_AT_ONCE ? next : FULL_SPEED
}

function afterOverload(throttle: Throttle, { retryAfterSeconds }: Outcome, now: Date, random: number): Throttle {
  const since = throttle.overloaded_since ?? now.toISOString()
  // Waiting for as long as the overload has lasted doubles the wait each time: 2, 2, 4, 8 seconds.
  const lastedSeconds = (now.getTime() - Date.parse(since)) / 1000
  const wait = retryAfterSeconds ?? Math.min(Math.max(lastedSeconds, WAIT_SECONDS.shortest), WAIT_SECONDS.longest)
  const [until, earlier] = [instantAfter(now, withJitter(wait, random)), throttle.throttled_until ?? '']
  return { throttled_until: until > earlier ? until : earlier, overloaded_since: since, accepted_since_overload: 0 }
}

/** `random` is from 0 to 1. */
export function throttleAfter(throttle: Throttle, outcome: Outcome, now: Date, random: number): Throttle {
  if (isOverload(outcome)) return afterOverload(throttle, outcome, now, random)
  return outcome.error ? throttle : afterAccepted(throttle, now)
}
