import { z } from 'zod'
import { giftSchema } from '@/domain/companies/giftSchema'
import { REFUSAL_REASONS } from '@/domain/orders/refusals'
import { choiceRule, closedObject, companyIdRule } from '@/domain/shared/fieldRules'
import { named } from '../http/named'
import { discountTermsReply, redemptionDetailReply } from '../http/orderReplies'
import { idSearchParam, pagingFields, param } from '../http/querySchemas'
import { codeReply, date, whole } from '../http/replySchemas'
import { NOTHING, idempotencyKeyOf, paged, route } from '../http/route'
import { giveOnce, previewGift } from './gifts'
import { listCompanies } from './listCompanies'
import { listDiscounts, listReservedCodes, readDiscount } from './readCompany'

const companyReply = named(
  'Company',
  z.object({
    company_id: z.string(),
    running_discounts: whole,
    orders: whole,
    last_order_date: date.nullable(),
  }),
)

const discountReply = named('CompanyDiscount', redemptionDetailReply.extend({ terms: discountTermsReply }))

const giftBody = named('GiveDiscountRequest', giftSchema)

// The id is never in the path, where proxies would rewrite its slashes and dots.
const ofCompany = closedObject({ company_id: companyIdRule.transform(String), ...pagingFields })

export const companyRoutes = [
  route({
    operationId: 'listCompanies',
    method: 'get',
    path: '/companies',
    access: 'read',
    summary: 'List the companies that have an order or a discount, or are named on a code',
    query: closedObject({
      q: idSearchParam,
      discount: param(choiceRule(['running'] as const)).describe('Only companies that have a running discount'),
      ...pagingFields,
    }),
    reply: z.array(companyReply),
    replyHeaders: ['X-Total-Count', 'X-Total-Count-Exact'],
    async handle({ ctx, query, c }) {
      const page = await listCompanies(ctx, query)
      if (!page.isExact) c.header('X-Total-Count-Exact', 'false')
      return paged(c, page)
    },
  }),
  route({
    operationId: 'listCompanyCodes',
    method: 'get',
    path: '/companies/codes',
    access: 'read',
    summary: 'List the codes that name a company, newest first',
    query: ofCompany,
    reply: z.array(codeReply),
    replyHeaders: ['X-Total-Count'],
    handle: async ({ ctx, query, c }) => paged(c, await listReservedCodes(ctx, query)),
  }),
  route({
    operationId: 'listCompanyDiscounts',
    method: 'get',
    path: '/companies/discounts',
    access: 'read',
    summary: 'List a company’s discounts, the running ones first',
    query: ofCompany,
    reply: z.array(discountReply),
    replyHeaders: ['X-Total-Count'],
    handle: async ({ ctx, query, c }) => paged(c, await listDiscounts(ctx, query)),
  }),
  route({
    operationId: 'giveDiscount',
    method: 'post',
    path: '/companies/discounts',
    access: 'change_codes',
    summary: 'Redeem a code for a company, to start with its next order',
    query: NOTHING,
    body: giftBody,
    status: 201,
    reply: discountReply,
    otherStatuses: { 200: 'A repeat: the discount that the first request gave' },
    errors: { 409: ['idempotency_conflict'], 422: REFUSAL_REASONS },
    requestHeaders: ['Idempotency-Key'],
    async handle({ ctx, body, c }) {
      const { redemptionId, isRepeat } = await giveOnce(ctx, body, idempotencyKeyOf(c))
      const discount = await readDiscount(ctx, redemptionId)
      return isRepeat ? c.json(discount, 200) : discount
    },
  }),
  route({
    operationId: 'previewGivenDiscount',
    method: 'post',
    path: '/companies/discounts/preview',
    access: 'change_codes',
    summary: 'Answer the code that would be given, or its refusal, without storing anything',
    query: NOTHING,
    body: giftBody,
    reply: codeReply,
    errors: { 422: REFUSAL_REASONS },
    handle: ({ ctx, body }) => previewGift(ctx, body),
  }),
]
