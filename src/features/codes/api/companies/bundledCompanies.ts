import * as z from 'zod/v4-mini'
import { request } from '@/api/http'
import { readReply } from '@/api/replies'
import { LIMITS } from '@/domain/codes/fields'
import type { CompanySource } from './CompanySource'

const PAGE_SIZE = 25

const companyReply = z.object({ company_id: z.string(), name: z.nullable(z.string()) })
const lookUpReply = z.array(z.extend(companyReply, { is_seen: z.boolean() }))

/** The bundled server's companies. One that is only listed on a code is suggested, but has not been seen. */
export const bundledCompanies: CompanySource = {
  async search(text, signal) {
    if (!text) return []
    const params = { q: text.slice(0, LIMITS.idLength), page_size: PAGE_SIZE }
    const found = readReply(z.array(companyReply), await request({ url: '/companies', params, signal, quiet: true }))
    return found.map(({ company_id, name }) => ({ id: company_id, name }))
  },

  async lookUp(ids, signal) {
    // One id that is too long would have the whole request refused.
    const asked = ids.filter((id) => Array.from(id).length <= LIMITS.idLength).slice(0, LIMITS.companies)
    if (asked.length === 0) return new Map()
    const data = { company_ids: asked }
    const response = await request({ method: 'POST', url: '/companies/lookup', data, signal, quiet: true })
    return new Map(
      readReply(lookUpReply, response).map(({ company_id: id, name, is_seen }) => [id, is_seen ? { id, name } : null]),
    )
  },
}
