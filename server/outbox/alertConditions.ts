// Which alerts hold on a day, among those that no one code's lock decides: a code's expiry, and all of a batch's.
import { sql, type RawBuilder } from 'kysely'
import { NO_FILTER, filterOfBatch } from '@/domain/codes/listQuery'
import { fullnessWithin } from '@/domain/codes/state'
import { FULLNESS_ALERTS } from '@/domain/webhooks/alerts'
import type { AlertType } from '@/domain/webhooks/events'
import { isExpiringOn, matchingGroups, stateIn } from '../codeStore/groups'
import { isAmong, type Database, type Sql } from '../db/database'
import { isVisibleCode } from '../db/fragments'
import type { Row } from '../db/tables'

export interface BatchTally {
  id: number
  /** Its codes that are neither inactive nor expired. */
  count: number
  used_up: number
  expiring: number
}

export interface Condition extends Row<'webhook_alerts'> {
  batch?: BatchTally
  /** It holds, but a graver alert says so. */
  isImplied?: boolean
}

/** Some codes by id, or every one. */
export type CodeScope = readonly number[] | 'all'

export async function expiringCodes(db: Database, from: Sql, day: string, scope: CodeScope): Promise<Condition[]> {
  if (scope.length === 0) return []
  const groups = matchingGroups(from, { ...NO_FILTER, state: 'expiring' }, day).where('batch_id', 'is', null)
  const codes = from
    .selectFrom('codes')
    .select('id')
    .where('group_id', 'in', groups.select('id'))
    .where(isVisibleCode(db))
  const rows = await (scope === 'all' ? codes : codes.where(isAmong(db, 'id', scope))).execute()
  return rows.map(({ id }) => ({ scope: 'code', subject_id: id, type: 'code.expiring' }))
}

const sizeWhere = (condition: RawBuilder<boolean>): RawBuilder<number> =>
  sql`cast(sum(case when ${condition} then size else 0 end) as bigint)`

/** A batch is as full as the share of its codes that are used up, and is expiring while any of them is. */
export async function batchConditions(from: Sql, day: string): Promise<Condition[]> {
  const { rows } = await sql<BatchTally>`select batch_id as id, cast(sum(size) as bigint) as count,
      ${sizeWhere(sql`fullness = 'full'`)} as used_up, ${sizeWhere(isExpiringOn(day))} as expiring
    from code_groups where batch_id is not null and size > 0 and ${stateIn(day)} not in ('inactive', 'expired')
    group by batch_id`.execute(from)

  return rows.flatMap((batch) => {
    const fullness = FULLNESS_ALERTS[fullnessWithin(batch.used_up, batch.count, 0, null)]
    const holds = (type: AlertType, isImplied: boolean): Condition => ({
      scope: 'batch',
      subject_id: batch.id,
      type,
      batch,
      isImplied,
    })
    return [
      ...fullness.map((type) => holds(type, type !== fullness.at(-1))),
      ...(batch.expiring > 0 ? [holds('code.expiring', false)] : []),
    ]
  })
}

/** The code that an alert shows: its own, or one of the batch's to which it applies. */
export async function codeIdOf(from: Sql, day: string, { scope, subject_id, type }: Condition): Promise<number> {
  if (scope === 'code') return subject_id
  const state = type === 'code.expiring' ? 'expiring' : 'used_up'
  const group = matchingGroups(from, { ...filterOfBatch(subject_id), state }, day)
    .select('id')
    .limit(1)
  const code = await from
    .selectFrom('codes')
    .select('id')
    .where('group_id', '=', group)
    .orderBy('id')
    .limit(1)
    .executeTakeFirst()
  return code?.id ?? 0
}
