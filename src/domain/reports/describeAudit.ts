import { messagesOf, tabularBdt, type KeyOf, type Localizable, type Message, type Values } from '../../i18n/message'
import activity from '../../locales/en/activity'
import common from '../../locales/en/common'
import terms from '../../locales/en/terms'
import { describeActor, describeRole } from '../access/describe'
import { ROLES } from '../access/roles'
import { describeTerm } from '../codes/describe'
import { choiceLabel, fieldLabel, isTermField } from '../codes/fields'
import { companyLabel } from '../companies/companyLabel'
import { companyOfEntry, type AuditAction, type AuditEntry } from './audit'

export interface ChangeLine {
  field: string
  label: Localizable
  /** Only in an edit. */
  from?: Localizable
  to: Localizable
}

const EDITS: AuditAction[] = [
  'updated',
  'activated',
  'deactivated',
  'batch_updated',
  'company_named',
  'user_updated',
  'webhook_updated',
]
const IN_BDT = ['given_amount', 'amount', 'discount_amount', 'total']
const COUNTED_AS: Partial<Record<AuditAction, 'common.codes' | 'activity.discounts'>> = {
  imported: 'common.codes',
  bulk_action: 'common.codes',
  discounts_imported: 'activity.discounts',
}

const message = messagesOf(activity, common, terms)

/** A newer server may store what this build has no words for. */
const ifKnown = (key: string, values?: Values): Message | undefined =>
  Object.hasOwn(activity, key) ? message(key as KeyOf<typeof activity>, values) : undefined

export const isEdit = ({ action }: AuditEntry): boolean => EDITS.includes(action)

/** The server stores the subject of work on many codes or discounts in English, as "25 codes". */
function describeSubject({ action, subject }: AuditEntry): Localizable {
  const [key, count] = [COUNTED_AS[action], /^([\d,]+) (code|discount)s?$/.exec(subject)?.[1]]
  return key && count ? message(key, { count: Number(count.replaceAll(',', '')) }) : subject
}

/** Who did what, with the values `actor` and `subject`. */
export function describeEntry(entry: AuditEntry): Message {
  const values = { actor: describeActor(entry.actor), subject: describeSubject(entry) }
  const key: KeyOf<typeof activity> = `activity.did.${entry.action}`
  return ifKnown(key, values) ?? message('activity.didOther', { ...values, action: entry.action })
}

function describeValue(field: string, value: unknown, timeZone: string): Localizable {
  if (isTermField(field)) return describeTerm(field, value)
  if (typeof value === 'number' && IN_BDT.includes(field)) return tabularBdt(value)
  if (typeof value === 'number' && !field.endsWith('_id')) return value
  if (value === null) return message('terms.none')
  const text = Array.isArray(value) ? value.join(', ') : String(value)
  if (field === 'end_time') return { instant: text, timeZone }
  if (field === 'action' || field === 'deactivation_mode')
    return ifKnown(`activity.choice.${text}`) ?? choiceLabel(text)
  const role = field === 'role' && ROLES.find((known) => known === text)
  return role ? describeRole(role) : text
}

export const describeChanges = (entry: AuditEntry, timeZone: string): ChangeLine[] =>
  Object.entries(entry.changes).map(([field, change]) => {
    if (field === 'company_id' && entry.company_name)
      return {
        field,
        label: message('activity.company'),
        to: companyLabel(companyOfEntry(entry) ?? '', entry.company_name),
      }
    const hasBothSides = isEdit(entry) && field !== 'deactivation_mode'
    return {
      field,
      label: isTermField(field) ? fieldLabel(field) : (ifKnown(`activity.field.${field}`) ?? choiceLabel(field)),
      from: hasBothSides ? describeValue(field, change.old, timeZone) : undefined,
      to: describeValue(field, hasBothSides ? change.new : (change.new ?? change.old), timeZone),
    }
  })
