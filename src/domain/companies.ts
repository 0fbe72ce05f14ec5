import type { CompanyId } from './discountCode'

/** Keeps the first of each id, and its type: 42 and "42" are one company. */
export function uniqueCompanies(companies: readonly CompanyId[]): CompanyId[] {
  const seen = new Set<string>()
  return companies.filter((company) => !seen.has(String(company)) && seen.add(String(company)))
}

export const splitCompanies = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean)
