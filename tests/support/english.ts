import { toEnglish } from '@/i18n/format'
import { isMessage } from '@/i18n/message'

/** A copy of a result with every message in it put into English. */
export function inEnglish(value) {
  if (isMessage(value) || value?.sentences) return toEnglish(value)
  if (Array.isArray(value)) return value.map(inEnglish)
  if (value?.constructor !== Object) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inEnglish(item)]))
}
