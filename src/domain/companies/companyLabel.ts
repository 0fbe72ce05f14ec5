import type { CompanyId } from '../codes/fields'

/** A company within a sentence: "Padma Traders (COMP1005)", or its id alone while it has no name. */
export const companyLabel = (id: CompanyId, name?: string | null): string => (name ? `${name} (${id})` : String(id))
