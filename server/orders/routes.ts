import { z } from 'zod'
import { ORDER_STATUSES } from '@/domain/orders/order'
import { REPORTED_AS } from '@/domain/orders/orderListFilter'
import { orderSchema, previewSchema } from '@/domain/orders/orderSchema'
import { refundSchema } from '@/domain/orders/refundSchema'
import { REFUSAL_REASONS } from '@/domain/orders/refusals'
import { choiceRule, closedObject, textIdRule } from '@/domain/shared/fieldRules'
import { placeOrder, previewOrder } from '../checkout/placeOrder'
import { refundOrder } from '../checkout/refundOrder'
import { orderClosed } from '../checkout/refusals'
import { requestToReissue } from '../checkout/reissueRequest'
import { confirmOrder, voidOrderById } from '../checkout/settleOrder'
import { csvReply } from '../http/csvReply'
import { breakdownReply, orderReply, previewReply, refundReply } from '../http/orderReplies'
import { idSearchParam, pagingFields, param, rangeFields, wholeParam } from '../http/querySchemas'
import { NOTHING, paged, route } from '../http/route'
import { countRefusal, withOrderMetrics } from '../metrics/metrics'
import { withCompanyName } from '../orderStore/companyNames'
import { orderRequestOf } from '../orderStore/orderRequest'
import { toOrder, toPreview } from '../orderStore/replies'
import { recordRefusals } from '../refusals/refusalLog'
import { explainOrder } from './explainOrder'
import { exportOrders } from './exportOrders'
import { listOrders, readOrder } from './listOrders'
import { listPlans, MOST_PLANS_LISTED } from './listPlans'
import { redemptionFilterFields } from './redemptionRoutes'

const orderFilterFields = {
  ...redemptionFilterFields,
  q: idSearchParam.describe('Part of an `order_id`, a `company_id` or a company’s name'),
  batch_id: wholeParam(),
  plan: param(textIdRule),
  status: param(choiceRule(ORDER_STATUSES)),
  in_report: param(choiceRule(REPORTED_AS)).describe('Only those that the report counts between `from` and `to`'),
  without: param(choiceRule(['batch', 'plan'] as const)).describe(
    'Only those behind the report’s row for no batch, or no plan',
  ),
  ...rangeFields,
}

export const orderRoutes = [
  route({
    operationId: 'placeOrder',
    method: 'post',
    path: '/orders',
    access: 'redeem',
    summary: 'Price an invoice and store it',
    description:
      'Send `lines` or `amount`. It gets the new `codes`, and whatever the company has running. If a code is refused, nothing is stored. With `replaces`, it reissues an earlier invoice.',
    query: NOTHING,
    body: orderSchema,
    status: 201,
    reply: orderReply,
    otherStatuses: { 200: 'A repeat: the order as it is now' },
    errors: { 409: ['order_conflict', 'order_closed', 'total_mismatch', 'not_replaceable'], 422: REFUSAL_REASONS },
    async handle({ ctx, body, c }) {
      const request = orderRequestOf(ctx, body)
      const kind = request.holdSeconds === null ? 'order' : 'hold'
      const { record, isRepeat } = await withOrderMetrics(ctx, kind, placeOrder(ctx, request))
      const order = toOrder(record, ctx.now)
      if (order.status === 'voided' || order.status === 'lapsed') throw orderClosed(record.order)
      if (isRepeat) return c.json(await withCompanyName(ctx.db, order), 200)
      return body.company_name ? { ...order, company_name: body.company_name } : order
    },
  }),
  route({
    operationId: 'previewOrder',
    method: 'post',
    path: '/orders/preview',
    access: 'quote',
    summary: 'Price an invoice, without storing anything',
    query: closedObject({
      try_it: param(choiceRule(['true'])).describe('Keeps refused codes out of the record of refused attempts'),
    }),
    description: 'A refused code is in `skipped`, and `confirm_total` is not checked.',
    body: previewSchema,
    reply: previewReply,
    errors: { 409: ['not_replaceable'] },
    async handle({ ctx, body, query }) {
      const sent = orderRequestOf(ctx, body)
      const request = sent.replaces ? await requestToReissue(ctx, ctx.db.lookups, sent) : sent
      const preview = await previewOrder(ctx, request)
      // A person who is signed in is trying a code out, and is not the company.
      if (!query.try_it && !ctx.actor.user) recordRefusals(ctx, request, preview.priced.refused)
      return toPreview(request, preview, ctx.now)
    },
  }),
  route({
    operationId: 'confirmOrder',
    method: 'post',
    path: '/orders/:id/confirm',
    access: 'redeem',
    summary: 'Turn a hold into an applied order',
    description:
      'A live hold keeps its price. A lapsed one is priced again, and must come to the same total. It can be repeated.',
    query: NOTHING,
    body: NOTHING,
    reply: orderReply,
    errors: { 409: ['order_closed', 'total_mismatch'], 422: REFUSAL_REASONS },
    handle: async ({ ctx, id }) =>
      toOrder(await confirmOrder(ctx, id).catch((error: unknown) => countRefusal(ctx, error)), ctx.now),
  }),
  route({
    operationId: 'voidOrder',
    method: 'post',
    path: '/orders/:id/void',
    access: 'void',
    summary: 'Undo one order, or release a hold',
    description: 'Each discount gets that invoice back. It can be repeated.',
    query: NOTHING,
    body: NOTHING,
    reply: orderReply,
    handle: async ({ ctx, id }) => withCompanyName(ctx.db, toOrder(await voidOrderById(ctx, id), ctx.now)),
  }),
  route({
    operationId: 'refundOrder',
    method: 'post',
    path: '/orders/:id/refunds',
    access: 'void',
    summary: 'Refund part of an applied order, or all of it',
    description:
      'Send `amount` or `lines`, before discount, and give the customer the reply’s `total`. The discounts stay spent, and their budgets get their shares back.',
    query: NOTHING,
    body: refundSchema,
    status: 201,
    reply: refundReply,
    otherStatuses: { 200: 'A repeat: the refund that was stored the first time' },
    errors: { 409: ['refund_conflict', 'refund_too_large', 'order_not_applied'] },
    async handle({ ctx, id, body, c }) {
      const { refund, isRepeat } = await refundOrder(ctx, id, body)
      return isRepeat ? c.json(refund, 200) : refund
    },
  }),
  route({
    operationId: 'listOrders',
    method: 'get',
    path: '/orders',
    access: 'read_redemptions',
    summary: 'List orders, newest first',
    query: closedObject({ ...orderFilterFields, ...pagingFields }),
    reply: z.array(orderReply),
    replyHeaders: ['X-Total-Count'],
    handle: async ({ ctx, query, c }) => paged(c, await listOrders(ctx, query)),
  }),
  route({
    operationId: 'exportOrders',
    method: 'get',
    path: '/orders/export.csv',
    access: 'read_redemptions',
    summary: 'Export a row for each discount on each order, oldest first',
    query: closedObject(orderFilterFields),
    reply: 'csv',
    handle: ({ ctx, query }) => csvReply('orders.csv', exportOrders(ctx, query)),
  }),
  route({
    operationId: 'getOrder',
    method: 'get',
    path: '/orders/:id',
    access: 'read_redemptions',
    summary: 'Read an order',
    query: NOTHING,
    reply: orderReply,
    handle: ({ ctx, id }) => readOrder(ctx, id),
  }),
  route({
    operationId: 'getOrderBreakdown',
    method: 'get',
    path: '/orders/:id/breakdown',
    access: 'read',
    summary: 'Read an order with its lines’ plans, and each discount’s terms and shares',
    query: NOTHING,
    reply: breakdownReply,
    handle: ({ ctx, id }) => explainOrder(ctx, id),
  }),
  route({
    operationId: 'listPlans',
    method: 'get',
    path: '/plans',
    access: 'read',
    summary: 'List the plans that orders have carried',
    description: `In order, and at most ${MOST_PLANS_LISTED}.`,
    query: closedObject({ q: param(textIdRule).describe('Part of a plan’s id') }),
    reply: z.array(z.string()),
    handle: ({ ctx, query }) => listPlans(ctx.db, query.q),
  }),
]
