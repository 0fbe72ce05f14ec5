import type { CompanyId } from '../codes/fields'
import { sameValue } from '../shared/values'

export type Changes = Record<string, { old: unknown; new: unknown }>

export const FEED_ACTIONS = [
  'created',
  'updated',
  'activated',
  'deactivated',
  'deleted',
  'redemption_voided',
  'redemption_cancelled',
  'order_voided',
  'order_refunded',
  'order_reissued',
  'discount_given',
  'discounts_imported',
  'company_named',
  'batch_created',
  'batch_updated',
  'imported',
  'bulk_action',
] as const

/** Only admins see these. */
export const ACCESS_ACTIONS = [
  'user_added',
  'user_updated',
  'user_removed',
  'password_changed',
  'sso_linked',
  'sso_unlinked',
  'sign_in_link_made',
  'key_created',
  'key_revoked',
  'webhook_added',
  'webhook_updated',
  'webhook_paused',
  'webhook_resumed',
  'webhook_secret_rotated',
  'webhook_removed',
] as const

/** A first redemption is only in its code's history. */
export const AUDIT_ACTIONS = [...FEED_ACTIONS, ...ACCESS_ACTIONS, 'first_redeemed'] as const

export type AuditAction = (typeof AUDIT_ACTIONS)[number]

/** The days are the business's, and both are included. */
export interface AuditFilter {
  /** Exactly as an entry names them. */
  actor?: string
  action?: AuditAction
  from?: string
  to?: string
}

export interface AuditEntry {
  id: number
  at: string
  actor: string
  action: AuditAction
  code_id: number | null
  /** What was acted on, as it was called then: a code, an email address, a key's name. */
  subject: string
  changes: Changes
  /** Of the `company_id` in its changes, as it is called now. */
  company_name?: string
}

/** The company that an entry is about, such as the one whose order was voided. */
export const companyOfEntry = ({ changes: { company_id: id } }: AuditEntry): CompanyId | null =>
  (id?.new ?? id?.old ?? null) as CompanyId | null

/** The fields that differ. Leave one side out for something made or removed. */
export function changesBetween(before: object | undefined, after: object | undefined): Changes {
  const [old, next] = [before ?? {}, after ?? {}] as [Record<string, unknown>, Record<string, unknown>]
  const changes: Changes = {}
  for (const field of Object.keys(after ?? old))
    if (!sameValue(old[field], next[field])) changes[field] = { old: old[field] ?? null, new: next[field] ?? null }
  return changes
}
