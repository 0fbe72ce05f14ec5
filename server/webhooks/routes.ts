import { z } from 'zod'
import { choiceRule } from '@/domain/shared/fieldRules'
import { EVENT_TYPES, TEST_EVENT } from '@/domain/webhooks/events'
import { newWebhookSchema, webhookChangeSchema } from '@/domain/webhooks/schemas'
import { DELIVERY_ERRORS, DELIVERY_STATUSES, PAUSE_REASONS } from '@/domain/webhooks/webhook'
import { named } from '../http/named'
import { pagingFields, param } from '../http/querySchemas'
import { instant, whole } from '../http/replySchemas'
import { idempotencyKeyOf, NOTHING, paged, route } from '../http/route'
import { listDeliveries, queueAgain, queueFailedAgain, queueTest } from './deliveries'
import { createWebhook, listWebhooks, readWebhook, removeWebhook, rotateSecret, updateWebhook } from './endpoints'

const webhookReply = named(
  'Webhook',
  z.object({
    id: whole,
    url: z.string().describe('Only the origin, since the rest may hold a credential'),
    description: z.string().nullable(),
    events: z.array(z.enum(EVENT_TYPES)),
    paused: z.boolean(),
    pause_reason: z.enum(PAUSE_REASONS).nullable().describe('An admin paused it, or its receiver answered 410 Gone'),
    throttled_until: instant.nullable().describe('Until when nothing is sent, because the receiver is overloaded'),
    pending: whole.describe('How many deliveries are waiting'),
    failed: whole.describe('How many deliveries were given up, and have not been sent again'),
    last_error: z.enum(DELIVERY_ERRORS).nullable().describe('Why the latest try failed, if it did'),
    previous_secret_until: instant.nullable().describe('Until when the secret before the current one signs too'),
    created_at: instant,
    created_by: z.string(),
  }),
)

const secretReply = named(
  'WebhookWithSecret',
  webhookReply.extend({ secret: z.string().describe('Shown only in this reply') }),
)

const deliveryReply = named(
  'WebhookDelivery',
  z.object({
    id: whole,
    webhook_id: whole,
    message_id: z.string().describe('The `webhook-id` header'),
    type: z.enum([...EVENT_TYPES, TEST_EVENT]),
    status: z.enum(DELIVERY_STATUSES),
    attempts: whole,
    response_status: whole.nullable(),
    error: z.enum(DELIVERY_ERRORS).nullable(),
    created_at: instant,
    last_attempt_at: instant.nullable(),
    next_attempt_at: instant.nullable(),
    body: z.record(z.unknown()),
  }),
)

const access = 'manage_access'

export const webhookRoutes = [
  route({
    operationId: 'listWebhooks',
    method: 'get',
    path: '/webhooks',
    access,
    summary: 'List webhook endpoints',
    reply: z.array(webhookReply),
    handle: ({ ctx }) => listWebhooks(ctx),
  }),
  route({
    operationId: 'createWebhook',
    method: 'post',
    path: '/webhooks',
    access,
    summary: 'Add a webhook endpoint',
    description: 'A repeat with the same Idempotency-Key gives the same endpoint, with a new secret.',
    body: newWebhookSchema,
    status: 201,
    reply: secretReply,
    requestHeaders: ['Idempotency-Key'],
    handle: ({ ctx, body, c }) => createWebhook(ctx, body, idempotencyKeyOf(c)),
  }),
  route({
    operationId: 'getWebhook',
    method: 'get',
    path: '/webhooks/:id',
    access,
    summary: 'Read a webhook endpoint',
    reply: webhookReply,
    handle: ({ ctx, id }) => readWebhook(ctx, ctx.db.reader, id),
  }),
  route({
    operationId: 'updateWebhook',
    method: 'put',
    path: '/webhooks/:id',
    access,
    summary: 'Change, pause or resume a webhook endpoint',
    description: 'A field that is left out stays as it is. While it is paused, its events wait.',
    body: webhookChangeSchema,
    reply: webhookReply,
    handle: ({ ctx, id, body }) => updateWebhook(ctx, id, body),
  }),
  route({
    operationId: 'deleteWebhook',
    method: 'delete',
    path: '/webhooks/:id',
    access,
    summary: 'Remove a webhook endpoint, with its deliveries',
    status: 204,
    handle: ({ ctx, id }) => removeWebhook(ctx, id),
  }),
  route({
    operationId: 'rotateWebhookSecret',
    method: 'post',
    path: '/webhooks/:id/rotate-secret',
    access,
    summary: 'Give a webhook endpoint a new secret',
    description:
      'The old one signs too, for 24 hours. A repeat with the same Idempotency-Key replaces only the new one.',
    body: NOTHING,
    reply: secretReply,
    requestHeaders: ['Idempotency-Key'],
    handle: ({ ctx, id, c }) => rotateSecret(ctx, id, idempotencyKeyOf(c)),
  }),
  route({
    operationId: 'testWebhook',
    method: 'post',
    path: '/webhooks/:id/test',
    access,
    summary: 'Queue a test event for a webhook endpoint',
    body: NOTHING,
    status: 201,
    reply: deliveryReply,
    handle: ({ ctx, id }) => queueTest(ctx, id),
  }),
  route({
    operationId: 'listWebhookDeliveries',
    method: 'get',
    path: '/webhooks/:id/deliveries',
    access,
    summary: 'List a webhook endpoint’s deliveries, newest first',
    query: z.object({ ...pagingFields, status: param(choiceRule(DELIVERY_STATUSES)) }),
    reply: z.array(deliveryReply),
    replyHeaders: ['X-Total-Count'],
    handle: async ({ ctx, id, query, c }) => paged(c, await listDeliveries(ctx, id, query)),
  }),
  route({
    operationId: 'resendFailedWebhookDeliveries',
    method: 'post',
    path: '/webhooks/:id/resend-failed',
    access,
    summary: 'Send again every delivery that a webhook endpoint gave up',
    description: 'Each keeps its webhook-id, and starts its tries afresh.',
    body: NOTHING,
    reply: named('ResentDeliveries', z.object({ count: whole.describe('How many were queued') })),
    handle: async ({ ctx, id }) => ({ count: await queueFailedAgain(ctx, id) }),
  }),
  route({
    operationId: 'resendWebhookDelivery',
    method: 'post',
    path: '/webhook-deliveries/:id/resend',
    access,
    summary: 'Send a delivery again, with the same webhook-id',
    body: NOTHING,
    reply: deliveryReply,
    handle: ({ ctx, id }) => queueAgain(ctx, id),
  }),
]
