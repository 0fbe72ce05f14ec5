import { z } from 'zod'
import { LIMITS } from '@/domain/codes/fields'
import { REDEMPTION_STATUSES } from '@/domain/orders/order'
import { REFUSAL_REASONS } from '@/domain/orders/refusals'
import { invoiceSchema, quoteSchema, redemptionSchema, type QuoteRequest } from '@/domain/orders/schemas'
import { choiceRule, textRule } from '@/domain/shared/fieldRules'
import { cancelRedemption, voidRedemption } from '../checkout/redemptions'
import { getQuote, invoiceRenewal, redeem } from '../checkout/simpleOrders'
import type { AppContext } from '../context'
import { csvReply } from '../http/csvReply'
import { unknownPaths } from '../http/ignoredFields'
import { invoiceReply, quoteReply, redemptionDetailReply, redemptionReply } from '../http/orderReplies'
import { companyIdParam, pagingFields, param, wholeParam } from '../http/querySchemas'
import { NOTHING, paged, route } from '../http/route'
import { withOrderMetrics } from '../metrics/metrics'
import { findRedemption } from '../orderStore/orderStore'
import { describeRedemption } from './describeRedemption'
import { exportRedemptions } from './exportOrders'
import { listRedemptions, readRedemption } from './listRedemptions'

export const redemptionFilterFields = {
  code_id: wholeParam(),
  company_id: companyIdParam,
  // Not `param`: an empty one must not find somebody else's order.
  order_id: textRule(LIMITS.idLength).optional(),
  status: param(choiceRule(REDEMPTION_STATUSES)),
}

/** A discount takes the place of a code, and a fixed one has no cap. */
const unusedIn = ({ discount, discount_code }: QuoteRequest): string[] => [
  ...(discount && discount_code ? ['discount_code'] : []),
  ...(discount?.discount_amount_cap && discount.discount_amount_type === 'fixed'
    ? ['discount.discount_amount_cap']
    : []),
]

/** A write would also find a redemption of an import that is not finished, which a read does not. */
const assertListed = ({ db }: AppContext, id: number): Promise<unknown> => findRedemption(db.lookups, id)

export const redemptionRoutes = [
  route({
    operationId: 'getQuote',
    method: 'post',
    path: '/quotes',
    access: 'quote',
    summary: 'See what redeeming would give, without changing anything',
    description: 'Send `discount_code` or `discount`. A refused code answers 200, with `valid: false`.',
    body: quoteSchema,
    ignoredFields: (sent, { body }) => [...unknownPaths(quoteSchema, sent), ...unusedIn(body)],
    reply: quoteReply,
    handle: ({ ctx, body }) => getQuote(ctx, body),
  }),
  route({
    operationId: 'redeem',
    method: 'post',
    path: '/redemptions',
    access: 'redeem',
    summary: 'Redeem a code or a discount',
    description: 'Send `discount_code` or `discount`. A repeat has the redemption’s current `status`, so check it.',
    body: redemptionSchema,
    ignoredFields: (sent, { body }) => [...unknownPaths(redemptionSchema, sent), ...unusedIn(body)],
    status: 201,
    reply: redemptionReply,
    otherStatuses: { 200: 'A repeat: the redemption that the first request made' },
    errors: { 409: ['order_conflict', 'order_closed', 'total_mismatch'], 422: REFUSAL_REASONS },
    async handle({ ctx, body, c }) {
      const { redemption, isRepeat } = await withOrderMetrics(ctx, 'redemption', redeem(ctx, body))
      return isRepeat ? c.json(redemption, 200) : redemption
    },
  }),
  route({
    operationId: 'listRedemptions',
    method: 'get',
    path: '/redemptions',
    access: 'read_redemptions',
    summary: 'List redemptions, newest first',
    query: z.object({ ...redemptionFilterFields, ...pagingFields }),
    reply: z.array(redemptionReply),
    replyHeaders: ['X-Total-Count'],
    handle: async ({ ctx, query, c }) => paged(c, await listRedemptions(ctx, query)),
  }),
  route({
    operationId: 'invoiceRenewal',
    method: 'post',
    path: '/redemptions/:id/invoices',
    access: 'redeem',
    summary: 'Price a renewal invoice',
    description: 'A repeat gets the same answer.',
    body: invoiceSchema,
    reply: invoiceReply,
    errors: { 409: ['order_conflict', 'order_closed', 'not_confirmed'] },
    handle: async ({ ctx, id, body }) =>
      (await withOrderMetrics(ctx, 'renewal', invoiceRenewal(ctx, id, body))).invoice,
  }),
  route({
    operationId: 'voidRedemption',
    method: 'post',
    path: '/redemptions/:id/void',
    access: 'void',
    summary: 'Void a redemption and give the use back',
    reply: redemptionReply,
    async handle({ ctx, id }) {
      await assertListed(ctx, id)
      await voidRedemption(ctx, id)
      return readRedemption(ctx, id)
    },
  }),
  route({
    operationId: 'cancelRedemption',
    method: 'post',
    path: '/redemptions/:id/cancel',
    access: 'void',
    summary: 'End one company’s discount. Its use stays taken',
    query: NOTHING,
    body: NOTHING,
    reply: redemptionDetailReply,
    async handle({ ctx, id }) {
      await assertListed(ctx, id)
      await cancelRedemption(ctx, id)
      return describeRedemption(ctx, id)
    },
  }),
  route({
    operationId: 'exportRedemptions',
    method: 'get',
    path: '/redemptions/export.csv',
    access: 'read_redemptions',
    summary: 'Export redemptions, oldest first',
    query: z.object(redemptionFilterFields),
    reply: 'csv',
    handle: ({ ctx, query }) => csvReply('redemptions.csv', exportRedemptions(ctx, query)),
  }),
  route({
    operationId: 'getRedemption',
    method: 'get',
    path: '/redemptions/:id',
    access: 'read_redemptions',
    summary: 'Read a redemption, with what it has given and what is left',
    query: NOTHING,
    reply: redemptionDetailReply,
    handle: ({ ctx, id }) => describeRedemption(ctx, id),
  }),
]
