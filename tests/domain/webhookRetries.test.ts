import { expect, test } from 'vitest'
import { retryAfterFailure } from '@/domain/webhooks/retries'
import { retryAfterSeconds } from '@/domain/webhooks/retryAfter'
import { FULL_SPEED, throttleAfter, throttledTriesAtOnce } from '@/domain/webhooks/throttle'

const NOW = new Date('2030-06-15T06:00:00Z')
const accepted = { response_status: 200, error: null }
const refused = (response_status, retryAfterSeconds) => ({ response_status, error: 'bad_status', retryAfterSeconds })

test.for([
  ['120', 120],
  [' 1.5 ', 1.5],
  ['Sat, 15 Jun 2030 06:02:00 GMT', 120],
  ['Saturday, 15-Jun-30 06:02:00 GMT', 120],
  ['Sat Jun 15 06:02:00 2030', 120],
  ['1907733720', 86_400],
  ['Fri, 31 Dec 9999 23:59:59 GMT', 86_400],
  ['Sat, 15 Jun 2030 05:59:00 GMT', undefined],
  ['0', undefined],
  ['-5', undefined],
  ['soon 2031', undefined],
  ['Saturday', undefined],
  [undefined, undefined],
])('Retry-After: %s asks for %s seconds', ([header, seconds]) => {
  expect(retryAfterSeconds({ 'retry-after': header }, NOW)).toBe(seconds)
})

test('a date in Retry-After goes by the receiver’s clock, if it gives that', () => {
  const headers = { 'retry-after': 'Sat, 15 Jun 2030 05:00:30 GMT', date: 'Sat, 15 Jun 2030 05:00:00 GMT' }
  expect(retryAfterSeconds(headers, NOW)).toBe(30)
  expect(retryAfterSeconds({ 'retry-after': 'Sat, 15 Jun 2030 06:00:30 GMT', date: 'today' }, NOW)).toBe(30)
})

test('a retry waits for the longer of its schedule and Retry-After, and a deferral uses up no try', () => {
  const after = (attempts, deferrals, outcome, random = 0) =>
    retryAfterFailure({ attempts, deferrals }, outcome, random)
  expect(after(3, 0, refused(500, 10))).toEqual({ waitSeconds: 60, deferrals: 0 })
  expect(after(3, 0, refused(500, 90))).toEqual({ waitSeconds: 90, deferrals: 0 })
  expect(after(3, 0, refused(500), 0.5)).toEqual({ waitSeconds: 63, deferrals: 0 })
  expect(after(12, 0, refused(429, 10))).toEqual({ waitSeconds: 10, deferrals: 1 })
  expect(after(12, 11, refused(500))).toEqual({ waitSeconds: 5, deferrals: 11 })
  expect(after(12, 0, refused(500, 10))).toBeUndefined()
})

test('with no Retry-After an endpoint’s wait doubles up to a minute, and a success starts it anew', () => {
  let [throttle, now] = [FULL_SPEED, NOW]
  function waitAfterOverload() {
    throttle = throttleAfter(throttle, refused(502), now, 0)
    const seconds = (new Date(throttle.throttled_until) - now) / 1000
    now = new Date(throttle.throttled_until)
    return seconds
  }
  expect(Array.from({ length: 8 }, waitAfterOverload)).toEqual([2, 2, 4, 8, 16, 32, 60, 60])
  throttle = throttleAfter(throttle, accepted, now, 0)
  expect(waitAfterOverload()).toBe(2)
})

test('a shorter wait does not replace a longer one, and 190 successes bring back full speed', () => {
  let throttle = throttleAfter(throttleAfter(FULL_SPEED, refused(429, 100), NOW, 0), refused(504), NOW, 0)
  expect(throttle.throttled_until).toBe('2030-06-15T06:01:40.000Z')
  const later = new Date('2030-06-15T06:01:40Z')
  for (let count = 0; count < 189; count++) throttle = throttleAfter(throttle, accepted, later, 0)
  expect(throttledTriesAtOnce(throttle, later)).toBe(19)
  expect(throttleAfter(throttle, accepted, later, 0).throttled_until).toBeNull()
})
