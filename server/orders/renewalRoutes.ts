import { sql } from 'kysely'
import { z } from 'zod'
import { fromHundredths } from '@/domain/shared/money'
import { findCode } from '../codes/codeStore'
import { sumOf } from '../db/database'
import { NOTHING, route } from '../http/route'

export const renewalRoutes = [
  route({
    operationId: 'getCodeRenewals',
    method: 'get',
    path: '/discount-codes/:id/renewals',
    access: 'read',
    summary: 'What a code has given on applied orders other than those that redeemed it',
    query: NOTHING,
    reply: z.object({ orders: z.number().int(), discount_amount: z.number() }),
    async handle({ ctx: { db }, id }) {
      await findCode(db.reader, id)
      const { orders, given } = await db.reader
        .selectFrom('order_discounts')
        .innerJoin('redemptions', 'redemptions.id', 'order_discounts.redemption_id')
        .select([sql<number>`count(*)`.as('orders'), sumOf('order_discounts.discount_poisha').as('given')])
        .where('order_discounts.code_id', '=', id)
        .where('order_discounts.counted_on', 'is not', null)
        .where(sql<boolean>`coalesce(redemptions.order_pk, 0) <> order_discounts.order_pk`)
        .executeTakeFirstOrThrow()
      return { orders, discount_amount: fromHundredths(given) }
    },
  }),
]
