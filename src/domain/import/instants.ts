import { wallClock } from '../shared/calendar'
import type { Reading } from '../shared/values'
import { importMessage } from './messages'

/** Hours east of UTC. A name that several zones share has each of its meanings. */
const ZONE_HOURS: Record<string, number[]> = {
  ...{ Z: [0], UT: [0], UTC: [0], GMT: [0], WET: [0], WEST: [1], CET: [1], CEST: [2], EET: [2], EEST: [3], MSK: [3] },
  ...{ PST: [-8], PDT: [-7], MST: [-7], MDT: [-6], CDT: [-5], EST: [-5], EDT: [-4], HST: [-10] },
  ...{ GST: [4], PKT: [5], NPT: [5.75], BDT: [6], ICT: [7], SGT: [8], MYT: [8], HKT: [8], JST: [9], KST: [9] },
  ...{ AWST: [8], AEST: [10], AEDT: [11], NZST: [12], NZDT: [13], BST: [6, 1], IST: [5.5, 1, 2], CST: [-6, 8] },
}

const HOUR_MS = 3_600_000
const MINUTES_IN_A_DAY = 24 * 60
// The minutes can be left out only before AM or PM.
const TIME =
  /(?<=\d)(?:T|,? (?:at )?)(\d\d?)(?::(\d\d)(?::\d\d(?:[.,]\d+)?)?|(?= ?[ap]\.?m\b)) ?(?:([ap])\.?m\b\.?)? ?(.*)$/i
// No zone is further from UTC, so "18:00-22:00" is a span of hours and not a time with an offset.
const MOST_OFFSET_HOURS = 14
const OFFSET = /^(?:utc|gmt)? ?([+-])(\d\d?):?(\d\d)?(?: ?[([].*[)\]]| [a-z]+)?$/i

export interface TimeOfDay {
  minutes: number
  /** As written, or empty. */
  zone: string
}

export function splitTime(text: string): { date: string; time?: TimeOfDay } {
  const match = TIME.exec(text)
  if (!match) return { date: text }
  const [, hour, minute = 0, half, zone = ''] = match
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour)
  return { date: text.slice(0, match.index), time: { minutes: hours * 60 + Number(minute), zone } }
}

const offsetClocks = new Map<string, Intl.DateTimeFormat>()

function hoursInRegion(timeZone: string, wallMs: number): number[] {
  try {
    const clock = offsetClocks.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })
    offsetClocks.set(timeZone, clock)
    const at = (ms: number): number => hoursOf(clock.format(ms).replace(/.*GMT/, 'GMT'), ms)[0] ?? 0
    return [at(wallMs - at(wallMs) * HOUR_MS)]
  } catch {
    return []
  }
}

function hoursOf(zone: string, wallMs: number): number[] {
  const [, sign, hours, minutes = 0] = OFFSET.exec(zone) ?? []
  if (Number(hours) > MOST_OFFSET_HOURS) return []
  if (sign) return [(sign === '-' ? -1 : 1) * (Number(hours) + Number(minutes) / 60)]
  const name = zone.replace(/^Z\[.*/, 'Z').replace(/[()[\]]/g, '')
  return name.includes('/') ? hoursInRegion(name, wallMs) : (ZONE_HOURS[name.toUpperCase()] ?? [])
}

/** The zone that a heading gives to its times, as in "Redeem By (UTC)". */
export function zoneInHeading(heading: string): string | undefined {
  // A short name counts only in capitals, since "est." and "West" are words.
  const names = heading.match(/(?<![a-zA-Z])((utc|gmt|UTC|GMT)( ?[+-][\d:]+)?|[A-Z]\w+\/\w+|[A-Z]{3,4})(?![a-zA-Z])/g)
  return names?.find((name) => hoursOf(name, 0).length > 0)
}

/** A date, and the minutes since its midnight, in the business time zone. */
export interface BusinessTime {
  date: string
  minutes: number
}

export function businessTimeAt(instantMs: number, timeZone: string): BusinessTime {
  const { date, hour, minute } = wallClock(new Date(instantMs), timeZone)
  return { date, minutes: hour * 60 + minute }
}

/** The time in the business time zone, when it is this date and time in another. */
export function businessTime(date: string, { minutes, zone }: TimeOfDay, timeZone: string): Reading<BusinessTime> {
  if (!zone) return { value: { date, minutes } }
  const wallMs = Date.parse(`${date}T00:00Z`) + minutes * 60_000
  const [value, ...others] = hoursOf(zone, wallMs).map((hours) => businessTimeAt(wallMs - hours * HOUR_MS, timeZone))
  return value && others.every((other) => other.date === value.date)
    ? { value }
    : { problem: importMessage('importRow.unclearZone', { zone }) }
}

/** Midnight and 23:59 are how other tools write a whole day. */
export const isWithinDay = ({ minutes }: BusinessTime): boolean =>
  ![0, MINUTES_IN_A_DAY - 1, MINUTES_IN_A_DAY].includes(minutes)

/** Seconds since 1970, as the APIs of Stripe and Chargebee write a time. */
export const isUnixTime = (text: string): boolean => /^1\d{9}$/.test(text)
