import type { Localizable } from '../../i18n/message'
import { termsOf, type CodeId, type DeactivationMode, type DiscountCode } from '../codes/discountCode'
import type { CodeTerms } from '../codes/fields'
import { isUsed } from '../codes/locks'
import { checkTerms } from '../codes/schema'
import { ruleMessage } from '../shared/messages'

export const BULK_ACTIONS = ['activate', 'deactivate', 'set_expiry', 'delete'] as const

export interface BulkAction {
  action: (typeof BULK_ACTIONS)[number]
  /** For set_expiry. Null removes the expiry. */
  expiration_date?: string | null
  /** For deactivate. */
  deactivation_mode?: DeactivationMode | null
}

export interface Skipped {
  id?: CodeId
  discount_code: string
  reason: Localizable
}

export interface BulkResult {
  done: number
  skipped_count: number
  /** May be only the first of them. */
  skipped: Skipped[]
}

/** What the panel shows after a bulk action or an import. */
export interface JobResult extends BulkResult {
  /** Codes that are among those done, but that a five-route backend did not store quite as meant. */
  warnings?: Skipped[]
}

/** The change that an action makes to each code. Undefined for delete. */
export function changeOf({ action, expiration_date }: BulkAction): Partial<CodeTerms> | undefined {
  if (action === 'delete') return undefined
  return action === 'set_expiry'
    ? { expiration_date: expiration_date ?? null }
    : { status: action === 'activate' ? 'Active' : 'Inactive' }
}

/** Why the action leaves this code alone, if it does. The rules are those of editing one code. */
export function reasonToSkip(code: DiscountCode, bulk: BulkAction, today: string): Localizable | undefined {
  const change = changeOf(bulk)
  if (!change) return isUsed(code) ? ruleMessage('rule.deleteUsed') : undefined

  const stillCancels = bulk.action === 'deactivate' && bulk.deactivation_mode === 'cancel_existing' && isUsed(code)
  if (change.status === code.status && !stillCancels) return ruleMessage(`rule.already${code.status}`)
  if (change.expiration_date === code.expiration_date)
    return ruleMessage(code.expiration_date ? 'rule.sameExpiry' : 'rule.alreadyNoExpiry')

  const only = change.status ? (['status'] as const) : (['start_date', 'expiration_date'] as const)
  const { problems } = checkTerms({ ...termsOf(code), ...change }, { today, original: code }, only)
  return Object.values(problems)[0]
}
