import type { RouteLocationRaw } from 'vue-router'
import { companyKey } from '@/domain/codes/companies'
import type { CompanyId } from '@/domain/codes/fields'

/**
 * The link to a company's page. It is here because orders link to companies, and `companies` imports `orders`.
 *
 * A browser would read the ids "." and ".." as steps in the path, so they get a space, which is no part of an id.
 */
export const companyLocation = (id: CompanyId): RouteLocationRaw => ({
  name: 'company',
  params: { id: companyKey(id).replace(/^\.\.?$/, '$& ') },
})
