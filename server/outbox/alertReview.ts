// Some alerts have no one change that starts them: a code nears its expiry as time passes, and a batch fills up through
// orders on different codes. `webhook_alerts` lists those that have been announced. A review compares that list with
// what is true now, and announces what is new. Reviews take turns under one lock, so each alert is sent once.
import { addDays } from '@/domain/shared/dateMath'
import { ALERT_TYPES } from '@/domain/webhooks/events'
import { toCode } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import { CODE_COLUMNS } from '../db/columns'
import { advisoryLock, chunksOf, isAmong, type Sql } from '../db/database'
import { insertRows } from '../db/insertRows'
import type { Row } from '../db/tables'
import { batchConditions, codeIdOf, expiringCodes, type CodeScope, type Condition } from './alertConditions'
import { hasSubscriber, raise } from './outbox'

type Mark = Row<'webhook_alerts'>

interface Findings {
  day: string
  isNewDay: boolean
  started: Condition[]
  ended: Mark[]
}

const keyOf = ({ scope, subject_id, type }: Mark): string => `${scope} ${subject_id} ${type}`

function without<T extends Mark>(marks: readonly T[], others: readonly Mark[]): T[] {
  const keys = new Set(others.map(keyOf))
  return marks.filter((mark) => !keys.has(keyOf(mark)))
}

async function compare({ db, today }: AppContext, from: Sql, codes: CodeScope): Promise<Findings> {
  const last = (await from.selectFrom('webhook_alert_day').select('day').executeTakeFirst())?.day
  // Around midnight, an instance whose clock is behind would undo the new day's review, which would then be repeated.
  const day = last === addDays(today, 1) ? last : today
  const scope = day === last ? codes : 'all'

  const marks = from.selectFrom('webhook_alerts').select(['scope', 'subject_id', 'type'])
  const ofCodes = marks.where('scope', '=', 'code')
  const announced = [
    ...(await marks.where('scope', '=', 'batch').execute()),
    ...(await (scope === 'all' ? ofCodes : ofCodes.where(isAmong(db, 'subject_id', scope))).execute()),
  ]
  const current = [...(await batchConditions(from, day)), ...(await expiringCodes(db, from, day, scope))]
  return { day, isNewDay: day !== last, started: without(current, announced), ended: without(announced, current) }
}

async function forget({ db }: AppContext, tx: Sql, marks: readonly Mark[]): Promise<void> {
  for (const scope of ['code', 'batch'] as const)
    for (const type of ALERT_TYPES) {
      const ids = marks.filter((mark) => mark.scope === scope && mark.type === type).map((mark) => mark.subject_id)
      if (ids.length === 0) continue
      await tx
        .deleteFrom('webhook_alerts')
        .where('scope', '=', scope)
        .where('type', '=', type)
        .where(isAmong(db, 'subject_id', ids))
        .execute()
    }
}

async function announce(ctx: AppContext, tx: Sql, day: string, conditions: readonly Condition[]): Promise<void> {
  for (const chunk of chunksOf(conditions, 1000)) {
    const ids: number[] = []
    for (const condition of chunk) ids.push(await codeIdOf(tx, day, condition))
    const rows = await tx
      .selectFrom('codes')
      .select(CODE_COLUMNS)
      .where(isAmong(ctx.db, 'id', ids))
      .execute()
    const codes = new Map(rows.map((row) => [row.id, toCode(row, ctx.now)]))
    const events = chunk.flatMap(({ type, batch }, index) => {
      // One that is missing has just been deleted.
      const code = codes.get(ids[index] ?? 0)
      return code ? { type, data: { ...code, batch } } : []
    })
    await raise(ctx, tx, events)
  }
}

/**
 * Reviews every batch and these codes. It must be the last thing that its transaction locks.
 * `wereUsedUp` are codes that were used up before this change. That ended their expiry alerts, but checkout does not
 * review alerts, so they are removed from the list here.
 */
export async function reviewAlerts(
  ctx: AppContext,
  tx: Sql,
  codes: CodeScope,
  wereUsedUp: readonly number[] = [],
): Promise<void> {
  await advisoryLock(ctx.db, tx, 'webhook alerts')
  await forget(
    ctx,
    tx,
    wereUsedUp.map((subject_id) => ({ scope: 'code', subject_id, type: 'code.expiring' })),
  )
  const { day, isNewDay, started, ended } = await compare(ctx, tx, codes)
  if (isNewDay) {
    await tx.deleteFrom('webhook_alert_day').execute()
    await tx.insertInto('webhook_alert_day').values({ day }).execute()
  }
  await forget(ctx, tx, ended)
  await insertRows(
    ctx.db,
    tx,
    'webhook_alerts',
    started.map(({ subject_id, scope, type }) => ({ subject_id, scope, type })),
  )
  if (started.length > 0 && (await hasSubscriber(tx, ALERT_TYPES)))
    await announce(
      ctx,
      tx,
      day,
      started.filter(({ isImplied }) => !isImplied),
    )
}

/** For a timer. It only reads, unless the day has turned or orders have changed how full a batch is. */
export async function reviewAlertsIfDue(ctx: AppContext): Promise<void> {
  const { reader, write } = ctx.db
  if (!(await hasSubscriber(reader, ALERT_TYPES))) return
  const { isNewDay, started, ended } = await compare(ctx, reader, [])
  if (isNewDay || started.length + ended.length > 0) await write((tx) => reviewAlerts(ctx, tx, []))
}
