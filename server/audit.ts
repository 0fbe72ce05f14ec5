import { may } from '@/domain/access'
import type { AuditAction, AuditEntry, Changes } from '@/domain/audit'
import { sql } from 'kysely'
import type { Call } from './call'
import { insertRows, pageOf, type Page, type Paging, type Sql } from './db/database'
import type { Row } from './db/tables'

export interface Happening {
  action: AuditAction
  subject: string
  codeId?: number
  changes?: Changes
  audience?: Row<'audit'>['audience']
}

/** Takes the transaction of the change itself, so that neither is ever stored without the other. */
export function record(call: Call, tx: Sql, happenings: Happening | readonly Happening[]): Promise<void> {
  const at = call.now.toISOString()
  const rows = [happenings].flat().map(({ action, subject, codeId, changes, audience }) => ({
    at,
    actor: call.actor.label,
    action,
    audience: audience ?? 'feed',
    code_id: codeId ?? null,
    subject,
    changes: JSON.stringify(changes ?? {}),
  }))
  return insertRows(call.db, tx, 'audit', rows)
}

/** One code's history, or everything of general interest. Newest first. */
export async function listAudit({ db, actor }: Call, query: Paging & { code_id?: number }): Promise<Page<AuditEntry>> {
  let entries = db.reader.selectFrom('audit').select(['id', 'at', 'actor', 'action', 'code_id', 'subject', 'changes'])
  // A literal, so that the partial index applies.
  entries = query.code_id
    ? entries.where('code_id', '=', query.code_id)
    : entries.where('audience', '<>', sql.lit('code'))
  if (!may(actor.role, 'manage_access')) entries = entries.where('audience', '<>', 'access')

  const { items, total } = await pageOf(entries.orderBy('id', 'desc'), query)
  return { items: items.map((row) => ({ ...row, changes: JSON.parse(row.changes) as Changes })), total }
}
