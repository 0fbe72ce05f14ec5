import type { Localizable } from '../../i18n/message'

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const isBlank = (value: unknown): boolean => value == null || (typeof value === 'string' && value.trim() === '')

const isComposite = (value: unknown): boolean => typeof value === 'object' && value !== null

/** Equality of JSON values, in which a missing value equals null. */
export const sameValue = (a: unknown, b: unknown): boolean =>
  (a ?? null) === (b ?? null) || (isComposite(a) && isComposite(b) && JSON.stringify(a) === JSON.stringify(b))

/** The outcome of reading what a person typed: its meaning, or why it has none. */
export type Reading<T> = { value: T; problem?: undefined } | { value?: undefined; problem: Localizable }
