import type { Language } from 'element-plus/es/locale'
import { computed, shallowRef } from 'vue'
import { readJson, writeJson } from '@/browserStorage'
import { createFormatter, english, type Formatter, type Locale } from './format'
import { messagesOf, type Catalogue, type KeyOf, type Localizable, type Values } from './message'

const STORAGE_KEY = 'discount-desk:language'

/** Each in its own language, so that it can be found from the other. */
export const LANGUAGE_NAMES: Record<Locale, string> = { en: 'English', bn: 'বাংলা' }

export const formatter = shallowRef<Formatter>(english)
export const locale = computed(() => formatter.value.locale)

/** Element Plus's own text. Without any, it is in English. */
export const elementLocale = shallowRef<Language>()

const isLocale = (value: unknown): value is Locale => typeof value === 'string' && Object.hasOwn(LANGUAGE_NAMES, value)

/** The remembered choice, or else the first of the browser's languages that the panel has. */
export const preferredLocale = (): Locale =>
  [readJson('localStorage', STORAGE_KEY), ...navigator.languages.map((tag) => tag.split('-')[0])].find(isLocale) ?? 'en'

let wanted: Locale

/** Rejects, and leaves the language as it was, if its words cannot be fetched. */
export async function loadLocale(next: Locale): Promise<void> {
  wanted = next
  const words = next === 'en' ? undefined : await import('../locales/bengali')
  if (wanted !== next) return
  formatter.value = words ? createFormatter(next, words.messages) : english
  elementLocale.value = words?.elementLocale
}

export async function chooseLocale(next: Locale): Promise<void> {
  await loadLocale(next)
  writeJson('localStorage', STORAGE_KEY, next)
}

/** Call it where the text is shown, in a template or a computed, so that it follows a change of language. */
export function localize(value: Localizable): string
export function localize(value: Localizable | undefined): string | undefined
export function localize(value: Localizable | undefined): string | undefined {
  return value === undefined ? undefined : formatter.value.format(value)
}

/** Gives `t` for the keys of these English catalogues. It answers in the current language. */
export function useTranslator<C extends Catalogue[]>(
  ...catalogues: C
): (key: KeyOf<C[number]>, values?: Values) => string {
  const message = messagesOf(...catalogues)
  return (key, values) => localize(message(key, values))
}
