import { z } from 'zod'
import { NOTHING, route } from '../http/route'
import { renewalsOf } from '../reports/usage'

export const renewalRoutes = [
  route({
    operationId: 'getCodeRenewals',
    method: 'get',
    path: '/discount-codes/:id/renewals',
    access: 'read',
    summary: 'What a code has given on applied orders other than those that redeemed it',
    query: NOTHING,
    reply: z.object({ orders: z.number().int(), discount_amount: z.number() }),
    handle: ({ ctx, id }) => renewalsOf(ctx, id),
  }),
]
