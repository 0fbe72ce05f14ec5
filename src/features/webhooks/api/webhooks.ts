import * as z from 'zod/v4-mini'
import { LONG_TIMEOUT_MS, request, type RequestOptions } from '@/api/http'
import { readPage, readReply, type Page } from '@/api/replies'
import { EVENT_TYPES, TEST_EVENT } from '@/domain/webhooks/events'
import type { NewWebhook, WebhookChange } from '@/domain/webhooks/schemas'
import {
  DELIVERY_ERRORS,
  DELIVERY_STATUSES,
  PAUSE_REASONS,
  type Delivery,
  type Webhook,
} from '@/domain/webhooks/webhook'

const text = z.nullable(z.string())
const error = z.nullable(z.enum(DELIVERY_ERRORS))

const webhookReply = z.object({
  id: z.number(),
  url: z.string(),
  description: text,
  events: z.array(z.enum(EVENT_TYPES)),
  paused: z.boolean(),
  pause_reason: z.nullable(z.enum(PAUSE_REASONS)),
  throttled_until: text,
  pending: z.number(),
  failed: z.number(),
  last_error: error,
  previous_secret_until: text,
  created_at: z.string(),
  created_by: z.string(),
})

const deliveryReply = z.object({
  id: z.number(),
  webhook_id: z.number(),
  message_id: z.string(),
  type: z.enum([...EVENT_TYPES, TEST_EVENT]),
  status: z.enum(DELIVERY_STATUSES),
  attempts: z.number(),
  response_status: z.nullable(z.number()),
  error,
  created_at: z.string(),
  last_attempt_at: text,
  next_attempt_at: text,
  body: z.record(z.string(), z.unknown()),
})

const urlOf = (id: number | string): string => `/webhooks/${encodeURIComponent(id)}`

async function askForSecret(url: string, data: object, idempotencyKey: string): Promise<string> {
  const response = await request({ method: 'POST', url, data, headers: { 'Idempotency-Key': idempotencyKey } })
  return readReply(z.object({ secret: z.string() }), response).secret
}

export const listWebhooks = async (options: RequestOptions): Promise<Webhook[]> =>
  readReply(z.array(webhookReply), await request({ url: '/webhooks', ...options }))
export const getWebhook = async (id: string, options: RequestOptions): Promise<Webhook> =>
  readReply(webhookReply, await request({ url: urlOf(id), ...options }))

/** These two give the secret, which is never shown again. */
export const createWebhook = (data: NewWebhook, idempotencyKey: string): Promise<string> =>
  askForSecret('/webhooks', data, idempotencyKey)
export const rotateSecret = (id: number, idempotencyKey: string): Promise<string> =>
  askForSecret(`${urlOf(id)}/rotate-secret`, {}, idempotencyKey)

export const updateWebhook = (id: number, data: WebhookChange): Promise<unknown> =>
  request({ method: 'PUT', url: urlOf(id), data })
export const removeWebhook = (id: number): Promise<unknown> =>
  request({ method: 'DELETE', url: urlOf(id), timeout: LONG_TIMEOUT_MS })
export const sendTest = (id: number): Promise<unknown> => request({ method: 'POST', url: `${urlOf(id)}/test` })

export const listDeliveries = async (
  id: string,
  params: { page: number; status: string },
  options: RequestOptions,
): Promise<Page<Delivery>> =>
  readPage(deliveryReply, await request({ url: `${urlOf(id)}/deliveries`, params, ...options }))
export const resendDelivery = (id: number): Promise<unknown> =>
  request({ method: 'POST', url: `/webhook-deliveries/${id}/resend` })

/** Gives how many were queued. */
export async function resendFailed(id: number): Promise<number> {
  const response = await request({ method: 'POST', url: `${urlOf(id)}/resend-failed`, timeout: LONG_TIMEOUT_MS })
  return readReply(z.object({ count: z.number() }), response).count
}
