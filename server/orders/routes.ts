import { z } from 'zod'
import { LIMITS } from '@/domain/codes/fields'
import { invoiceSchema, quoteSchema, redemptionSchema } from '@/domain/orders/schemas'
import { textRule, unmarkedId } from '@/domain/shared/fieldRules'
import { pagingFields, param, wholeParam } from '../http/querySchemas'
import { invoiceReply, quoteReply, redemptionReply } from '../http/replySchemas'
import { paged, route } from '../http/route'
import { getQuote } from './quotes'
import { redeem } from './redeem'
import { listRedemptions, voidRedemption } from './redemptions'
import { invoiceRenewal } from './renewals'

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
    handle: ({ ctx, body }) => getQuote(ctx, body),
  }),
  route({
    method: 'post',
    path: '/redemptions',
    access: 'redeem',
    summary: 'Redeem a code or a discount. A repeat answers 200, and a refusal 422',
    body: redemptionSchema,
    status: 201,
    reply: redemptionReply,
    async handle({ ctx, body, c }) {
      const { redemption, isRepeat } = await redeem(ctx, body)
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
    handle: async ({ ctx, query, c }) => paged(c, await listRedemptions(ctx, query)),
  }),
  route({
    method: 'post',
    path: '/redemptions/:id/invoices',
    access: 'redeem',
    summary: 'Price a renewal invoice',
    body: invoiceSchema,
    reply: invoiceReply,
    handle: ({ ctx, id, body }) => invoiceRenewal(ctx, id, body),
  }),
  route({
    method: 'post',
    path: '/redemptions/:id/void',
    access: 'void',
    summary: 'Void a redemption and give the use back',
    reply: redemptionReply,
    handle: ({ ctx, id }) => voidRedemption(ctx, id),
  }),
]
