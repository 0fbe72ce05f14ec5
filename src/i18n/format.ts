import { setupI18n } from '@lingui/core'
import { wallClock } from '../domain/shared/calendar'
import { englishMessages, type Catalogue, type Localizable, type Message } from './message'

const CONVENTIONS = {
  // The ticket writes 1000, but 10,000.
  en: { tag: 'en-US', useGrouping: 'min2', money: (amount: string) => `${amount} BDT` },
  // Intl puts ৳ after the amount. Price lists and invoices in Bangladesh put it before.
  bn: { tag: 'bn-BD', useGrouping: 'always', money: (amount: string) => `৳${amount}` },
} as const

export type Locale = keyof typeof CONVENTIONS

export interface Formatter {
  locale: Locale
  format: (value: Localizable) => string
  /** A message's own text, with the name of a value at every odd index. */
  split: (message: Message) => string[]
}

const ENGLISH_MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')

const withCommas = (digits: string): string => digits.replace(/\B(?=(\d{3})+$)/g, ',')

const MARK = '\0'

export function createFormatter(locale: Locale, messages: Catalogue): Formatter {
  const { tag, useGrouping, money } = CONVENTIONS[locale]
  const lingui = setupI18n({ locale: tag, messages: { [tag]: messages } })
  const formats = { number: { useGrouping } }

  // English dates and integers avoid Intl, whose start-up adds 14% to the list's first load (210 to 240 ms of CPU).
  const isPlain = (value: number | bigint): boolean => locale === 'en' && /^\d+$/.test(String(value))
  let numbers: Intl.NumberFormat | undefined
  let twoDigits: Intl.NumberFormat | undefined
  let months: Intl.DateTimeFormat | undefined
  /** Groups four digits too, as a column of figures needs. */
  const grouped = (value: number | bigint): string => (isPlain(value) ? withCommas(String(value)) : number(value))
  const number = (value: number | bigint): string =>
    isPlain(value)
      ? value < 10_000
        ? String(value)
        : withCommas(String(value))
      : (numbers ??= new Intl.NumberFormat(tag, { useGrouping, maximumFractionDigits: 20 })).format(value)
  const padded = (value: number | bigint): string =>
    isPlain(value)
      ? String(value).padStart(2, '0')
      : (twoDigits ??= new Intl.NumberFormat(tag, { useGrouping: false, minimumIntegerDigits: 2 })).format(value)
  const monthName = (index: number): string =>
    (locale === 'en' && ENGLISH_MONTHS[index]) ||
    (months ??= new Intl.DateTimeFormat(tag, { month: 'long', timeZone: 'UTC' })).format(Date.UTC(2000, index))

  function formatPoisha(amount: bigint, isTabular = false): string {
    if (amount < 0n) return `-${formatPoisha(-amount, isTabular)}`
    const [taka, poisha] = [amount / 100n, amount % 100n]
    if (isTabular) return money(`${grouped(taka)}.${padded(poisha)}`)
    return money(number(taka) + (poisha === 0n ? '' : `.${padded(poisha)}`))
  }

  function formatDate(date: string): string {
    const [year = 0, monthNumber = 1, day = 0] = date.split('-').map(Number)
    return `${number(day)} ${monthName(monthNumber - 1)} ${padded(year)}`
  }

  /** Text that is no instant is shown as it is. */
  function formatInstant(instant: string, timeZone: string): string {
    if (Number.isNaN(Date.parse(instant))) return instant
    const { date, hour, minute } = wallClock(new Date(instant), timeZone)
    return `${formatDate(date)}, ${padded(hour)}:${padded(minute)}`
  }

  // Lingui is given marks in place of the values, because it would turn a "\x41" in someone's text into "A".
  function split({ key, values = {}, english }: Message): string[] {
    if (english !== undefined && (locale === 'en' || !Object.hasOwn(messages, key))) return [english]
    const marks = Object.fromEntries(Object.keys(values).map((name) => [name, MARK + name + MARK]))
    return lingui._(key, { ...marks, count: values.count }, { formats }).split(MARK)
  }

  function format(value: Localizable): string {
    if (typeof value === 'string') return value
    if (typeof value === 'number') return number(value)
    if ('key' in value)
      return split(value)
        .map((part, index) => (index % 2 ? format(value.values?.[part] ?? '') : part))
        .join('')
    if ('ungrouped' in value) return number(value.ungrouped).replaceAll(',', '')
    if ('grouped' in value) return grouped(value.grouped)
    if ('poisha' in value) return formatPoisha(BigInt(value.poisha), value.isTabular)
    if ('date' in value) return formatDate(value.date)
    if ('instant' in value) return formatInstant(value.instant, value.timeZone)
    if ('lowerCase' in value) return format(value.lowerCase).toLowerCase()
    return 'sentences' in value ? value.sentences.map(format).join(' ') : value.map(format).join(', ')
  }

  return { locale, format, split }
}

export const english = createFormatter('en', englishMessages)

/** For the API, the command line, the log and exported files, which never change with the language. */
export const toEnglish = english.format
