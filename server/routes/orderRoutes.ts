import { z } from 'zod'
import { textRule, unmarkedId } from '@/domain/fieldRules'
import { LIMITS } from '@/domain/fields'
import { invoiceSchema, quoteSchema, redemptionSchema } from '@/domain/orderSchemas'
import { pagingFields, param, wholeParam } from '../http/querySchemas'
import { invoiceReply, quoteReply, redemptionReply } from '../http/replySchemas'
import { paged, route } from '../http/route'
import { getQuote } from '../orders/quotes'
import { redeem } from '../orders/redeem'
import { listRedemptions, voidRedemption } from '../orders/redemptions'
import { invoiceRenewal } from '../orders/renewals'

export const redemptionFilterFields = {
  code_id: wholeParam(),
  company_id: z.preprocess(unmarkedId, param(textRule(LIMITS.idLength))),
}

export const orderRoutes = [
  route({
    method: 'post',
    path: '/quotes',
    access: 'quote',
    summary: 'See what redeeming would give, without changing anything',
    body: quoteSchema,
    reply: quoteReply,
    handle: ({ call, body }) => getQuote(call, body),
  }),
  route({
    method: 'post',
    path: '/redemptions',
    access: 'redeem',
    summary: 'Redeem a code or a discount. A repeat answers 200, and a refusal 422',
    body: redemptionSchema,
    status: 201,
    reply: redemptionReply,
    async handle({ call, body, c }) {
      const { redemption, isRepeat } = await redeem(call, body)
      return isRepeat ? c.json(redemption, 200) : redemption
    },
  }),
  route({
    method: 'get',
    path: '/redemptions',
    access: 'read_redemptions',
    summary: 'List redemptions, newest first',
    query: z.object({ ...redemptionFilterFields, ...pagingFields }),
    reply: z.array(redemptionReply),
    handle: async ({ call, query, c }) => paged(c, await listRedemptions(call, query)),
  }),
  route({
    method: 'post',
    path: '/redemptions/:id/invoices',
    access: 'redeem',
    summary: 'Price a renewal invoice',
    body: invoiceSchema,
    reply: invoiceReply,
    handle: ({ call, id, body }) => invoiceRenewal(call, id, body),
  }),
  route({
    method: 'post',
    path: '/redemptions/:id/void',
    access: 'void',
    summary: 'Void a redemption and give the use back',
    reply: redemptionReply,
    handle: ({ call, id }) => voidRedemption(call, id),
  }),
]
