import type { RouteLocationRaw } from 'vue-router'
import { companyKey } from '@/domain/codes/companies'
import type { CompanyId } from '@/domain/codes/fields'

/** A browser would read "." and ".." as steps in the path. They get a space, which is no part of an id. */
export const companyLocation = (id: CompanyId): RouteLocationRaw => ({
  name: 'company',
  params: { id: companyKey(id).replace(/^\.\.?$/, '$& ') },
})
