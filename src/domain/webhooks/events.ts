export const ALERT_TYPES = ['code.nearly_used_up', 'code.used_up', 'code.expiring'] as const

/** What an endpoint can subscribe to. */
export const EVENT_TYPES = [
  'code.created',
  'code.updated',
  'code.deleted',
  'codes.bulk_changed',
  'order.applied',
  'order.voided',
  'redemption.cancelled',
  ...ALERT_TYPES,
] as const

/** Sent to one endpoint, when an admin asks for it. */
export const TEST_EVENT = 'webhook.test'

export type AlertType = (typeof ALERT_TYPES)[number]
export type EventType = (typeof EVENT_TYPES)[number]
export type DeliveredType = EventType | typeof TEST_EVENT
