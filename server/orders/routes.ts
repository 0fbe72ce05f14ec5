import { z } from 'zod'
import { ORDER_STATUSES } from '@/domain/orders/order'
import { REPORTED_AS } from '@/domain/orders/orderListFilter'
import { orderSchema, previewSchema } from '@/domain/orders/orderSchema'
import { REFUSAL_REASONS } from '@/domain/orders/refusals'
import { choiceRule, closedObject, textIdRule } from '@/domain/shared/fieldRules'
import { placeOrder, previewOrder } from '../checkout/placeOrder'
import { orderClosed } from '../checkout/refusals'
import { confirmOrder, voidOrderById } from '../checkout/settleOrder'
import { csvReply } from '../http/csvReply'
import { breakdownReply, orderReply, previewReply } from '../http/orderReplies'
import { idSearchParam, pagingFields, param, rangeFields, wholeParam } from '../http/querySchemas'
import { NOTHING, paged, route } from '../http/route'
import { countRefusal, withOrderMetrics } from '../metrics/metrics'
import { orderRequestOf } from '../orderStore/orderRequest'
import { toOrder, toPreview } from '../orderStore/replies'
import { explainOrder } from './explainOrder'
import { exportOrders } from './exportOrders'
import { listOrders, readOrder } from './listOrders'
import { redemptionFilterFields } from './redemptionRoutes'

const orderFilterFields = {
  ...redemptionFilterFields,
  q: idSearchParam.describe('Part of an `order_id` or a `company_id`'),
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
      'Send `lines` or `amount`. It gets the new `codes`, and whatever the company has running. If a code is refused, nothing is stored.',
    query: NOTHING,
    body: orderSchema,
    status: 201,
    reply: orderReply,
    otherStatuses: { 200: 'A repeat: the order as it is now' },
    errors: { 409: ['order_conflict', 'order_closed', 'total_mismatch'], 422: REFUSAL_REASONS },
    async handle({ ctx, body, c }) {
      const request = orderRequestOf(ctx, body)
      const kind = request.holdSeconds === null ? 'order' : 'hold'
      const { record, isRepeat } = await withOrderMetrics(ctx, kind, placeOrder(ctx, request))
      const order = toOrder(record, ctx.now)
      if (order.status === 'voided' || order.status === 'lapsed') throw orderClosed(record.order)
      return isRepeat ? c.json(order, 200) : order
    },
  }),
  route({
    operationId: 'previewOrder',
    method: 'post',
    path: '/orders/preview',
    access: 'quote',
    summary: 'Price an invoice, without storing anything',
    query: NOTHING,
    description: 'A refused code is in `skipped`, and `confirm_total` is not checked.',
    body: previewSchema,
    reply: previewReply,
    async handle({ ctx, body }) {
      const request = orderRequestOf(ctx, body)
      return toPreview(request, await previewOrder(ctx, request), ctx.now)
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
    handle: async ({ ctx, id }) => toOrder(await voidOrderById(ctx, id), ctx.now),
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
]
