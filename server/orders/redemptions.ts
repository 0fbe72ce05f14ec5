import { sql, type SelectQueryBuilder } from 'kysely'
import type { Redemption } from '@/domain/orders/renewal'
import { displayCode } from '../codes/codeRows'
import { changeCode, lockCode } from '../codes/codeStore'
import type { AppContext } from '../context'
import { isAmong, pageOf, type Page, type Paging, type Sql } from '../db/database'
import { ORDER_COLUMNS, type Row, type Tables } from '../db/tables'
import { notFound, serverMessage } from '../HttpError'
import { recordAudit } from '../reports/audit'
import { toRedemption } from './orderRows'

export interface RedemptionFilter {
  code_id?: number
  company_id?: string
}

export function matchingRedemptions(
  from: Sql,
  filter: RedemptionFilter,
): SelectQueryBuilder<Tables, 'orders', Row<'orders'>> {
  let orders = from.selectFrom('orders').select(ORDER_COLUMNS).where('redemption_id', 'is', null)
  if (filter.code_id) orders = orders.where('code_id', '=', filter.code_id)
  if (filter.company_id) orders = orders.where('company_id', '=', filter.company_id)
  return orders
}

export async function withCodes({ db }: AppContext, rows: readonly Row<'orders'>[]): Promise<Redemption[]> {
  const codes = await db.reader
    .selectFrom('codes')
    .select(['id', 'code', 'source'])
    .where(
      isAmong(
        db,
        'id',
        rows.map((row) => row.code_id),
      ),
    )
    .execute()
  const spellings = new Map(codes.map((code) => [code.id, displayCode(code)]))
  return rows.map((row) => toRedemption(row, spellings.get(row.code_id) ?? ''))
}

export async function listRedemptions(ctx: AppContext, query: RedemptionFilter & Paging): Promise<Page<Redemption>> {
  const { items, total } = await pageOf(matchingRedemptions(ctx.db.reader, query).orderBy('id', 'desc'), query)
  return { items: await withCodes(ctx, items), total }
}

/** A redemption and its code, read under the code's lock. */
export async function lockRedemption(
  { db }: AppContext,
  tx: Sql,
  id: number,
): Promise<{ redemption: Row<'orders'>; code: Row<'codes'> }> {
  const query = matchingRedemptions(tx, {}).where('id', '=', id)
  const unlocked = await query.executeTakeFirst()
  if (!unlocked) throw notFound(serverMessage('server.noRedemption'))
  const code = await lockCode(db, tx, unlocked.code_id)
  return { code, redemption: await query.executeTakeFirstOrThrow() }
}

/** Gives the use back to the company, and the place back to the code. The code still counts as used. */
export const voidRedemption = (ctx: AppContext, id: number): Promise<Redemption> =>
  ctx.db.write(async (tx) => {
    const { redemption, code } = await lockRedemption(ctx, tx, id)
    const voided = toRedemption({ ...redemption, status: 'voided' }, displayCode(code))
    if (redemption.status === 'voided') return voided

    await tx.updateTable('orders').set({ status: 'voided' }).where('id', '=', id).execute()
    const { uses } = await tx
      .updateTable('company_uses')
      .set({ uses: sql`uses - 1` })
      .where('code_id', '=', code.id)
      .where('company_id', '=', redemption.company_id)
      .returning('uses')
      .executeTakeFirstOrThrow()
    if (uses === 0) await changeCode(tx, code, { usage_count: code.usage_count - 1 })

    const changes = { order_id: { old: voided.order_id, new: null }, company_id: { old: voided.company_id, new: null } }
    await recordAudit(ctx, tx, { action: 'redemption_voided', codeId: code.id, subject: voided.discount_code, changes })
    return voided
  })
