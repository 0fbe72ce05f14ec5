export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const isBlank = (value: unknown): boolean => value == null || (typeof value === 'string' && value.trim() === '')

/** Equality of JSON values, in which a missing value equals null. */
export const sameValue = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a ?? null) === JSON.stringify(b ?? null)

/** The outcome of reading what a person typed: its meaning, or why it has none. */
export type Reading<T> = { value: T; problem?: undefined } | { value?: undefined; problem: string }
