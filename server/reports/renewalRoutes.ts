import { z } from 'zod'
import { named } from '../http/named'
import { bdt, whole } from '../http/replySchemas'
import { NOTHING, route } from '../http/route'
import { renewalsOf } from './usage'

export const renewalRoutes = [
  route({
    operationId: 'getCodeRenewals',
    method: 'get',
    path: '/discount-codes/:id/renewals',
    access: 'read',
    summary: 'What a code has given on applied orders other than those that redeemed it',
    query: NOTHING,
    reply: named('CodeRenewals', z.object({ orders: whole, discount_amount: bdt })),
    handle: ({ ctx, id }) => renewalsOf(ctx, id),
  }),
]
