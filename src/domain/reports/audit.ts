import { sameValue } from '../shared/values'

export type Changes = Record<string, { old: unknown; new: unknown }>

export type AuditAction =
  | 'created'
  | 'updated'
  | 'activated'
  | 'deactivated'
  | 'deleted'
  | 'first_redeemed'
  | 'redemption_voided'
  | 'redemption_cancelled'
  | 'order_voided'
  | 'discount_given'
  | 'batch_created'
  | 'imported'
  | 'bulk_action'
  | 'user_added'
  | 'user_updated'
  | 'user_removed'
  | 'password_changed'
  | 'key_created'
  | 'key_revoked'

export interface AuditEntry {
  id: number
  at: string
  actor: string
  action: AuditAction
  code_id: number | null
  /** What was acted on, as it was called then: a code, an email address, a key's name. */
  subject: string
  changes: Changes
}

/** The fields that differ. Leave one side out for something made or removed. */
export function changesBetween(before: object | undefined, after: object | undefined): Changes {
  const [old, next] = [before ?? {}, after ?? {}] as [Record<string, unknown>, Record<string, unknown>]
  const changes: Changes = {}
  for (const field of Object.keys(after ?? old))
    if (!sameValue(old[field], next[field])) changes[field] = { old: old[field] ?? null, new: next[field] ?? null }
  return changes
}
