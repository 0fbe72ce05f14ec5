import * as z from 'zod/v4-mini'
import { request, type RequestOptions } from '@/api/http'
import { readPage, readReply, type Page } from '@/api/replies'
import type { DiscountCode } from '@/domain/codes/discountCode'
import type { Company, CompanyDiscount } from '@/domain/companies/company'
import type { TypedGift } from '@/domain/companies/giftForm'
import { readCode } from '@/features/codes'
import { discountTermsReply, redemptionReply } from '@/features/orders'

export type Gift = TypedGift & { first_order: boolean }

interface CompanyPage {
  company_id: string
  page: number
  page_size: number
}

const companyReply = z.object({
  company_id: z.string(),
  name: z.nullable(z.string()),
  running_discounts: z.number(),
  orders: z.number(),
  last_order_date: z.nullable(z.string()),
})

const discountReply = z.extend(redemptionReply, {
  subscription_id: z.nullable(z.string()),
  is_running: z.boolean(),
  is_imported: z.boolean(),
  given_amount: z.number(),
  invoices_used: z.number(),
  invoices_left: z.nullable(z.number()),
  months_left: z.nullable(z.number()),
  starts_on: z.nullable(z.string()),
  ends_on: z.nullable(z.string()),
  terms: discountTermsReply,
})

export async function listCompanies(
  params: { q?: string; discount?: string; page: number; page_size?: number },
  options?: RequestOptions,
): Promise<Page<Company> & { isExact: boolean }> {
  const response = await request({ url: '/companies', params, ...options })
  return { ...readPage(companyReply, response), isExact: response.headers['x-total-count-exact'] !== 'false' }
}

export async function findCompany(id: string): Promise<Company | undefined> {
  const { items } = await listCompanies({ q: id, page: 1, page_size: 1 })
  return items.find(({ company_id }) => company_id === id)
}

export const nameCompany = async (id: string, name: string | null): Promise<Company> =>
  readReply(companyReply, await request({ method: 'PUT', url: '/companies/name', data: { company_id: id, name } }))

export const listDiscounts = async (params: CompanyPage, options: RequestOptions): Promise<Page<CompanyDiscount>> =>
  readPage(discountReply, await request({ url: '/companies/discounts', params, ...options }))

export async function listReservedCodes(params: CompanyPage, options: RequestOptions): Promise<Page<DiscountCode>> {
  const { items, total } = readPage(z.unknown(), await request({ url: '/companies/codes', params, ...options }))
  return { items: items.map((item) => readCode(item, 'full')), total }
}

export const previewGift = async (data: Gift): Promise<DiscountCode> =>
  readCode((await request({ method: 'POST', url: '/companies/discounts/preview', data })).data, 'full')

export const giveDiscount = async (data: Gift, idempotencyKey: string): Promise<CompanyDiscount> =>
  readReply(
    discountReply,
    await request({
      method: 'POST',
      url: '/companies/discounts',
      data,
      headers: { 'Idempotency-Key': idempotencyKey },
    }),
  )

export const endDiscount = async (id: number): Promise<unknown> =>
  readReply(
    z.object({ is_running: z.literal(false) }),
    await request({ method: 'POST', url: `/redemptions/${id}/cancel` }),
  )
