import { uniqueCompanies } from '../codes/companies'
import { LIMITS } from '../codes/fields'
import { checkTerms, type CheckedTerms, type SchemaContext } from '../codes/schema'

const isPlainId = (id: unknown): id is string =>
  typeof id === 'string' && id.length <= LIMITS.idLength && /^[!-~]+$/.test(id)

/**
 * `checkTerms`, for one of many rows. A file can hold millions of company IDs, and zod would spend most of an import
 * on them, so a list of plain ASCII IDs, which it could only accept, goes around it.
 */
export function checkRow(body: Record<string, unknown>, context: SchemaContext): CheckedTerms {
  const { companies } = body
  if (!Array.isArray(companies) || companies.length > LIMITS.companies || !companies.every(isPlainId))
    return checkTerms(body, context)
  const checked = checkTerms({ ...body, companies: undefined }, context)
  checked.terms.companies = uniqueCompanies(companies)
  return checked
}
