import { changedTerms } from '@/domain/codes/edits'
import type { CodeTerms } from '@/domain/codes/fields'
import { BEFORE_ANY_DATE } from '@/domain/codes/schema'
import { changesBetween } from '@/domain/reports/audit'
import { audienceAmong, recordAudit, subjectForCodes } from '../audit/audit'
import { actionOf } from '../codes/editCodes'
import { changeEachCode } from '../codeStore/changeEachCode'
import { displayCode, toCode } from '../codeStore/codeRows'
import { writeManyCodes } from '../codeStore/codeTransactions'
import { fullness } from '../codeStore/groups'
import type { AppContext } from '../context'
import { CODE_COLUMNS } from '../db/columns'
import { chunksOf, isAmong, type Sql } from '../db/database'
import { lockCodeRows } from '../db/lockCodeRows'
import type { Row } from '../db/tables'
import { serverMessage } from '../HttpError'
import { dropLapsedHolds } from '../orderStore/holds'
import { fullnessAlerts, raiseForManyCodes, reviewAlertsOf } from '../outbox/codeEvents'
import { raise } from '../outbox/outbox'
import { findCodeRows } from './findExisting'
import { ignoredInRows, insertImported, validRows } from './importCodes'
import { planUpdates, readUpdates, type PlannedUpdate, type Update } from './planUpdates'
import { refuse, type Problem } from './problems'

const CODES_AT_A_TIME = 2000

export interface UpdateRequest {
  updates: readonly unknown[]
  codes: readonly unknown[]
  allowExpired: boolean
}

export interface UpdateResult {
  created_count: number
  updated_count: number
  unchanged_count: number
}

async function assertNoUnusedFields(bodies: readonly unknown[]): Promise<void> {
  const paths = await ignoredInRows(bodies)
  if (paths.length > 0) refuse(paths.map((path): Problem => [path, 'This would be ignored. Leave it out.']))
}

/** A code that exists with these very terms is the repeat of a request that was stored. */
async function withoutRepeats(ctx: AppContext, from: Sql, rows: readonly CodeTerms[]): Promise<CodeTerms[]> {
  const found = await findCodeRows(
    ctx,
    from,
    'code',
    rows.map(({ discount_code }) => discount_code),
  )
  const stored = new Map(found.map((row) => [row.code, toCode(row, ctx.now)]))
  const problems = rows.flatMap((terms, index): Problem[] => {
    const code = stored.get(terms.discount_code)
    const isOther = code && Object.keys(changedTerms(code, terms)).length > 0
    return isOther ? [[`codes.${index}.discount_code`, serverMessage('error.duplicateCode')]] : []
  })
  return problems.length > 0 ? refuse(problems) : rows.filter(({ discount_code }) => !stored.has(discount_code))
}

async function findUpdated(ctx: AppContext, from: Sql, updates: Map<number, Update>): Promise<Row<'codes'>[]> {
  const rows = await findCodeRows(ctx, from, 'id', [...updates.keys()])
  const found = new Set(rows.map(({ id }) => id))
  const missing = [...updates.values()].filter(({ id }) => !found.has(id))
  return missing.length > 0
    ? refuse(missing.map(({ path }) => [`${path}.id`, serverMessage('error.codeNotFound')]))
    : rows
}

/** On SQLite, checkout went on while the plan was made. It can only have changed codes that are now used or held. */
async function replanUsedOrHeld(
  ctx: AppContext,
  tx: Sql,
  plan: readonly PlannedUpdate[],
  replan: (rows: Row<'codes'>[]) => Promise<PlannedUpdate[]>,
): Promise<PlannedUpdate[]> {
  const byId = new Map(plan.map((update) => [update.before.id, update]))
  for (const ids of chunksOf([...byId.keys()], CODES_AT_A_TIME)) {
    const rows = await tx
      .selectFrom('codes')
      .select(CODE_COLUMNS)
      .where(isAmong(ctx.db, 'id', ids))
      .where((where) => where('is_used', '=', 1).or('held_until', 'is not', null))
      .execute()
    await dropLapsedHolds(ctx, tx, rows)
    for (const update of await replan(rows)) byId.set(update.before.id, update)
  }
  return [...byId.values()].sort((a, b) => a.before.id - b.before.id)
}

async function storeUpdates(ctx: AppContext, tx: Sql, plan: readonly PlannedUpdate[]): Promise<void> {
  if (plan.length === 0) return
  await changeEachCode(ctx.db, tx, plan)
  const audience = audienceAmong(plan.length)
  for (const chunk of chunksOf(plan, CODES_AT_A_TIME)) {
    const events = chunk.map(({ after, changes }) => ({
      action: actionOf(changes),
      audience,
      codeId: after.id,
      subject: displayCode(after),
      changes,
    }))
    await recordAudit(ctx, tx, events)
    await raise(ctx, tx, fullnessAlerts(ctx, chunk))
  }
  const changes = changesBetween(undefined, { action: 'update' })
  await recordAudit(ctx, tx, { action: 'bulk_action', subject: subjectForCodes(plan.length), changes })
  await reviewAlertsOf(
    ctx,
    tx,
    plan.map(({ before }) => before).filter((row) => fullness(row) === 'full'),
  )
  await raiseForManyCodes(
    ctx,
    tx,
    { action: 'update', count: plan.length },
    plan.map(({ after }) => after),
  )
}

/** Changes some codes and creates others: all of it, or none. */
export async function updateCodes(ctx: AppContext, request: UpdateRequest): Promise<UpdateResult> {
  const today = request.allowExpired ? BEFORE_ANY_DATE : ctx.today
  const updates = await readUpdates(request.updates)
  await assertNoUnusedFields(request.codes)
  const terms = await validRows(request.codes, today)

  return writeManyCodes(ctx.db, async (steps) => {
    const { from } = steps
    // The same lock order as checkout's: codes by id, and only then their groups. Any other could deadlock with it.
    await lockCodeRows(ctx.db, from, [...updates.keys()])
    const plan = await planUpdates(ctx, from, await findUpdated(ctx, from, updates), updates, today)
    const created = await withoutRepeats(ctx, from, terms)

    const update = async (tx: Sql): Promise<void> =>
      storeUpdates(ctx, tx, await replanUsedOrHeld(ctx, tx, plan, (rows) => planUpdates(ctx, tx, rows, updates, today)))
    await (created.length > 0 ? insertImported(ctx, steps, created, update) : steps.write(update))
    const unchanged = updates.size + terms.length - plan.length - created.length
    return { created_count: created.length, updated_count: plan.length, unchanged_count: unchanged }
  })
}
