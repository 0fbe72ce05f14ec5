// Refused attempts are added up in memory and stored a moment later, so that checkout never waits for them.
import { LIMITS } from '@/domain/codes/fields'
import type { Refusal } from '@/domain/orders/combining'
import type { AppContext, Services } from '../context'
import type { Database } from '../db/database'
import type { OrderRequest } from '../orderStore/orderRequest'
import { addRefusal, keyOf, ofAnyCompany, storeRefusals, type RefusalRow, type RefusalRows } from './storeRefusals'

const STORE_AFTER_MS = 2000

/** So many rows are stored at once, which keeps each write short. */
const ROWS_IN_A_WRITE = 500

/** Reached only while the database is slow or away. Further attempts are counted without their company. */
const MOST_ROWS_WAITING = 10_000

interface Log {
  waiting: RefusalRows
  timer?: ReturnType<typeof setTimeout>
  /** The write that is under way. It never rejects. */
  storing?: Promise<void>
  isFailing: boolean
}

const logs = new WeakMap<Database, Log>()

/** Any text can be typed, but what is longer than a code is known by its start. */
const shortened = (typed: string): string =>
  typed.length > LIMITS.codeLength ? `${Array.from(typed).slice(0, LIMITS.codeLength).join('')}…` : typed

const keep = ({ waiting }: Log, row: RefusalRow): void =>
  addRefusal(waiting, waiting.size < MOST_ROWS_WAITING || waiting.has(keyOf(row)) ? row : ofAnyCompany(row))

function storeSoon(services: Services, log: Log): void {
  if (log.storing || log.waiting.size === 0) return
  if (log.waiting.size >= ROWS_IN_A_WRITE && !log.isFailing) return void flushRefusals(services)
  if (log.timer) return
  log.timer = setTimeout(() => void flushRefusals(services), STORE_AFTER_MS)
  // A browser's timer has no such method.
  log.timer.unref?.()
}

/** Notes each typed code that was refused. A discount that came as terms was not typed. */
export function recordRefusals(
  ctx: AppContext,
  { companyId, codes }: Pick<OrderRequest, 'companyId' | 'codes'>,
  refusals: readonly Refusal[],
): void {
  if (refusals.length === 0) return
  const log = logs.get(ctx.db) ?? { waiting: new Map(), isFailing: false }
  logs.set(ctx.db, log)
  for (const { code, reason, offer } of refusals) {
    if (!codes.includes(code)) continue
    ctx.metrics?.countRefusedAttempt(reason)
    keep(log, {
      company_id: String(companyId),
      day: ctx.today,
      // Invisible marks alone leave no text, and a row with none stands for many codes.
      discount_code: shortened(code) || ' ',
      reason,
      code_id: offer?.codeId ?? null,
      count: 1,
      last_at: ctx.now.toISOString(),
    })
  }
  storeSoon(ctx, log)
}

async function storeWaiting({ db, reportFault }: Services, log: Log): Promise<void> {
  const rows = [...log.waiting.values()]
  log.waiting = new Map()
  try {
    for (; rows.length > 0; rows.splice(0, ROWS_IN_A_WRITE)) await storeRefusals(db, rows.slice(0, ROWS_IN_A_WRITE))
    log.isFailing = false
  } catch (error) {
    if (!log.isFailing) reportFault?.(error)
    log.isFailing = true
    // Any other failure would only come again.
    if (db.isOutage(error)) for (const row of rows) keep(log, row)
  }
}

/** Stores what this process has noted so far. It never rejects: after an outage, the rows are tried again. */
export async function flushRefusals(services: Services): Promise<void> {
  const log = logs.get(services.db)
  if (!log) return
  // The write that is under way may have begun before the latest attempts.
  if (log.storing) await log.storing
  clearTimeout(log.timer)
  log.timer = undefined
  if (log.waiting.size > 0)
    log.storing ??= storeWaiting(services, log).finally(() => {
      log.storing = undefined
      storeSoon(services, log)
    })
  await log.storing
}
