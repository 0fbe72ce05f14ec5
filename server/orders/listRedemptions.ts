import { sql, type RawBuilder, type SelectQueryBuilder } from 'kysely'
import { REDEMPTION_STATUSES, type Redemption } from '@/domain/orders/order'
import type { AppContext } from '../context'
import { REDEMPTION_COLUMNS } from '../db/columns'
import { pageOf, type Database, type Page, type Paging, type Sql } from '../db/database'
import type { Row, Tables } from '../db/tables'
import { withCompanyName, withCompanyNames } from '../orderStore/companyNames'
import { findRedemption } from '../orderStore/orderStore'
import { withOrders } from '../orderStore/withOrders'
import { addUp, totalOver } from '../totals/dayTotals'

export interface RedemptionFilter {
  code_id?: number
  company_id?: string
  order_id?: string
  status?: Redemption['status']
}

/** In literals, and with the condition of the partial index, so that it applies. */
const hasStatus = (status: Redemption['status']): RawBuilder<boolean> =>
  status === 'applied'
    ? sql`status = 'applied'`
    : sql`status in ('cancelled', 'voided') and status = ${sql.lit(status)}`

/** Redemptions that are only part of a hold are left out. */
export function matchingRedemptions(
  from: Sql,
  filter: RedemptionFilter,
): SelectQueryBuilder<Tables, 'redemptions', Row<'redemptions'>> {
  let rows = from.selectFrom('redemptions').select(REDEMPTION_COLUMNS)
  rows = filter.status ? rows.where(hasStatus(filter.status)) : rows.where('status', 'in', REDEMPTION_STATUSES)
  if (filter.code_id) rows = rows.where('code_id', '=', filter.code_id)
  if (filter.company_id) rows = rows.where('company_id', '=', filter.company_id)
  if (filter.order_id)
    rows = rows.where(
      sql<boolean>`id in (select redemption_id from order_discounts
        where order_pk = (select id from orders where order_id = ${filter.order_id}))`,
    )
  return rows
}

/** The running totals have the applied and the cancelled as one figure, and an index has those that have ended. */
function countByTotals(db: Database, { code_id, status }: RedemptionFilter): Promise<number> {
  const appliedOrCancelled = totalOver(db, 'claims', { code_id })
  // The code is an expression, to keep out the index that has all of its redemptions.
  const ended = (how: Redemption['status']): RawBuilder<number> =>
    sql`(select count(*) from redemptions where ${hasStatus(how)} ${code_id ? sql`and code_id + 0 = ${code_id}` : sql``})`
  if (!status) return addUp(db, [appliedOrCancelled, ended('voided')])
  return addUp(db, status === 'applied' ? [appliedOrCancelled, sql`-${ended('cancelled')}`] : [ended(status)])
}

async function findRedemptions(
  { db }: AppContext,
  query: RedemptionFilter & Paging,
): Promise<Page<Row<'redemptions'>>> {
  const { code_id, status, page, page_size } = query
  if (query.company_id || query.order_id)
    return pageOf(matchingRedemptions(db.reader, query).orderBy('id', 'desc'), query)

  let rows = matchingRedemptions(db.reader, { status })
  // With "=", PostgreSQL may walk all redemptions by id, looking for the code.
  if (code_id) rows = rows.where(sql<boolean>`code_id between ${code_id} and ${code_id}`).orderBy('code_id', 'desc')
  const [total, offset] = [await countByTotals(db, query), (page - 1) * page_size]
  return {
    items: offset < total ? await rows.orderBy('id', 'desc').limit(page_size).offset(offset).execute() : [],
    total,
  }
}

export async function listRedemptions(ctx: AppContext, query: RedemptionFilter & Paging): Promise<Page<Redemption>> {
  const { items, total } = await findRedemptions(ctx, query)
  return { items: await withCompanyNames(ctx.db, await withOrders(ctx, items)), total }
}

export async function readRedemption(ctx: AppContext, id: number): Promise<Redemption> {
  const [redemption] = await withOrders(ctx, [await findRedemption(ctx.db.reader, id)])
  return withCompanyName(ctx.db, redemption as Redemption)
}
