import { companyKey } from '@/domain/codes/companies'
import type { CompanyId } from '@/domain/codes/fields'
import type { Redemption } from '@/domain/orders/renewal'
import { fromHundredths } from '@/domain/shared/money'
import type { Sql } from '../db/database'
import { ORDER_COLUMNS, type NewRow, type Row } from '../db/tables'
import { HttpError } from '../HttpError'

export const amountsOf = (row: NewRow<'orders'>): Pick<Redemption, 'amount' | 'discount_amount' | 'total'> => ({
  amount: fromHundredths(row.amount_poisha),
  discount_amount: fromHundredths(row.discount_poisha),
  total: fromHundredths(row.amount_poisha - row.discount_poisha),
})

export const toRedemption = (row: Row<'orders'>, discountCode: string): Redemption => ({
  id: row.id,
  code_id: row.code_id,
  discount_code: discountCode,
  company_id: row.company_is_number ? Number(row.company_id) : (row.marked_company_id ?? row.company_id),
  order_id: row.order_id,
  ...amountsOf(row),
  status: row.status,
  created_at: row.created_at,
})

export const orderConflict = (orderId: string): HttpError =>
  new HttpError(409, 'order_conflict', `Order ${orderId} was already used for a different request.`)

/** What a redemption asked, as one text: two requests are the same when this is. */
export const redemptionAsked = (discount: unknown, companyId: CompanyId, amount: number): string =>
  JSON.stringify([discount, companyKey(companyId), amount])

function askedBy({ request, redemption_id, marked_company_id: marked }: Row<'orders'>): string {
  if (marked === null || redemption_id !== null) return request
  return redemptionAsked(...(JSON.parse(request) as Parameters<typeof redemptionAsked>))
}

/** The stored outcome of this same request, if it has been made before. Another request for the order is refused. */
export async function earlierOrder(tx: Sql, orderId: string, request: string): Promise<Row<'orders'> | undefined> {
  const earlier = await tx.selectFrom('orders').select(ORDER_COLUMNS).where('order_id', '=', orderId).executeTakeFirst()
  if (earlier && askedBy(earlier) !== request) throw orderConflict(orderId)
  return earlier
}
