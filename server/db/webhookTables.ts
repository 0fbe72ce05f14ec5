import type { Generated } from 'kysely'
import type { AlertType } from '@/domain/webhooks/events'
import type { Delivery, DeliveryError, PauseReason } from '@/domain/webhooks/webhook'
import type { Flag } from './flag'

interface WebhooksTable {
  id: Generated<number>
  /** May hold a credential. Only `shownUrl` of it leaves the server. */
  url: string
  description: string | null
  events: string
  paused: Flag
  pause_reason: PauseReason | null
  /** These three are its `Throttle`. */
  throttled_until: string | null
  overloaded_since: string | null
  accepted_since_overload: Generated<number>
  secret: string
  previous_secret: string | null
  previous_secret_until: string | null
  last_error: DeliveryError | null
  idempotency_key: string | null
  created_at: string
  created_by: string
}

/** One event for one endpoint. While a try is under way, `next_attempt_at` is when another instance may take over. */
interface WebhookDeliveriesTable extends Omit<Delivery, 'id' | 'body'> {
  id: Generated<number>
  /** Exactly as it is signed and sent. */
  body: string
  /** How many of its tries the receiver only put off. These do not count towards giving up. */
  deferrals: Generated<number>
  /** Set while a try is under way. */
  leased_until: string | null
}

/** A condition that has been announced and still holds. See webhooks/alertReview.ts. */
interface WebhookAlertsTable {
  scope: 'code' | 'batch'
  subject_id: number
  type: AlertType
}

export interface WebhookTables {
  webhooks: WebhooksTable
  webhook_deliveries: WebhookDeliveriesTable
  webhook_alerts: WebhookAlertsTable
  /** One row: the day on which every code was last reviewed. */
  webhook_alert_day: { day: string }
}
