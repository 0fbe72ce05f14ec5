import type { Suggestion } from '@/domain/shared/suggestions'

/** Where company fields get their suggestions and names. */
export interface CompanySource {
  /** The companies whose name or id has this text. */
  search: (text: string, signal: AbortSignal) => Promise<Suggestion[]>
  /** Each id's company, or null if there is certainly none. An id that could not be checked is left out. */
  lookUp: (ids: readonly string[], signal: AbortSignal) => Promise<Map<string, Suggestion | null>>
}
