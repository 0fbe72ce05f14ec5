export const ALERT_TYPES = ['code.nearly_used_up', 'code.used_up', 'code.expiring'] as const

/** What an endpoint can subscribe to. */
export const EVENT_TYPES = [
  'code.created',
  'code.updated',
  'code.deleted',
  'codes.bulk_changed',
  'order.applied',
  'order.refunded',
  'order.voided',
  'redemption.given',
  'redemption.cancelled',
  'redemption.voided',
  ...ALERT_TYPES,
] as const

/** Sent to one endpoint, when an admin asks for it. */
export const TEST_EVENT = 'webhook.test'

export type AlertType = (typeof ALERT_TYPES)[number]
export type EventType = (typeof EVENT_TYPES)[number]
export type DeliveredType = EventType | typeof TEST_EVENT

/**
 * An event's `sequence`, which orders the events of one order or one redemption. Each of these steps happens at most
 * once, and never after a later one, so the numbers depend on no clock or counter. An order's events also add its
 * number of refunds so far: applied, refunded, refunded and voided are 1, 2, 3 and 4.
 */
export const EVENT_SEQUENCE: Partial<Record<DeliveredType, number>> = {
  'order.applied': 1,
  'order.refunded': 1,
  'order.voided': 2,
  'redemption.given': 1,
  'redemption.cancelled': 2,
  'redemption.voided': 3,
}

/** In a bulk event. It keeps the body near 10 kB, well under the 100 kB that many receivers accept. */
export const MOST_CODE_IDS = 1000
