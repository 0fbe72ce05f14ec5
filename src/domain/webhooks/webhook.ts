import type { DeliveredType, EventType } from './events'

export const DELIVERY_STATUSES = ['pending', 'delivered', 'failed'] as const

/** Why a try failed. Only these are kept, since an error's own text or a reply may repeat a secret. */
export const DELIVERY_ERRORS = [
  'bad_status',
  'redirect',
  'timeout',
  'private_address',
  'unknown_host',
  'tls',
  'connection',
] as const

/** An admin paused it, or its receiver answered 410 Gone. */
export const PAUSE_REASONS = ['admin', 'gone'] as const

export type PauseReason = (typeof PAUSE_REASONS)[number]
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number]
export type DeliveryError = (typeof DELIVERY_ERRORS)[number]

export interface Webhook {
  id: number
  /** As `shownUrl` gives it. */
  url: string
  description: string | null
  events: EventType[]
  paused: boolean
  pause_reason: PauseReason | null
  /** Until when nothing is sent, because the receiver is overloaded. */
  throttled_until: string | null
  /** How many deliveries are waiting. */
  pending: number
  /** How many were given up. */
  failed: number
  /** Why the latest try failed, if it did. */
  last_error: DeliveryError | null
  /** Until when the secret before the current one signs too. */
  previous_secret_until: string | null
  created_at: string
  created_by: string
}

export interface Delivery {
  id: number
  webhook_id: number
  /** The `webhook-id` header. */
  message_id: string
  type: DeliveredType
  status: DeliveryStatus
  attempts: number
  response_status: number | null
  error: DeliveryError | null
  created_at: string
  last_attempt_at: string | null
  next_attempt_at: string | null
  body: Record<string, unknown>
}

/** How one try ended. */
export interface Outcome extends Pick<Delivery, 'response_status' | 'error'> {
  /** Only if it failed, and the reply said how long to wait. */
  retryAfterSeconds?: number
}

/** Any part of a URL but its origin may be a credential: many receivers put a token in the path. */
export function shownUrl(url: string): string {
  const { origin, pathname, search } = new URL(url)
  return pathname === '/' && search === '' ? origin : `${origin}/…`
}
