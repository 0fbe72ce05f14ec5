import { withoutInvisibleMarks } from '../shared/typedText'
import type { CompanyId } from './fields'

/**
 * The form in which company ids are compared: 42, "42" and "42" with an invisible mark are one company. Whatever can
 * be seen is kept, Bengali digits included, because the ids are another system's.
 */
export const companyKey = (id: CompanyId): string => withoutInvisibleMarks(String(id)).trim()

/** Keeps the first of each id, as it is. */
export function uniqueCompanies(companies: readonly CompanyId[], keyOf = companyKey): CompanyId[] {
  const seen = new Set<string>()
  return companies.filter((company) => !seen.has(keyOf(company)) && seen.add(keyOf(company)))
}

// The marks go first, because \s takes one of them (U+FEFF) for a space.
export const splitCompanies = (text: string): string[] =>
  withoutInvisibleMarks(text)
    .split(/[\s,;]+/)
    .filter(Boolean)
