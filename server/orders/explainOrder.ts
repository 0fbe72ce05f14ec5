import { discountTermsOf } from '@/domain/orders/discountTerms'
import type { OrderBreakdown } from '@/domain/orders/orderBreakdown'
import { fromHundredths } from '@/domain/shared/money'
import { toCode } from '../codeStore/codeRows'
import type { AppContext } from '../context'
import { CODE_COLUMNS } from '../db/columns'
import { isAmong, type Database } from '../db/database'
import { withCompanyName } from '../orderStore/companyNames'
import { findOrder, withParts, type StoredOrder } from '../orderStore/orderStore'
import { toOrder } from '../orderStore/replies'

async function idOf(db: Database, orderId: string | null): Promise<number | null> {
  if (orderId === null) return null
  const order = await db.reader.selectFrom('orders').select('id').where('order_id', '=', orderId).executeTakeFirst()
  return order?.id ?? null
}

export async function explainOrder({ db, now }: AppContext, id: number): Promise<OrderBreakdown> {
  const [stored] = (await withParts(db, db.reader, [await findOrder(db.reader, id)])) as [StoredOrder]
  const order = await withCompanyName(db, toOrder(stored, now))
  const codeIds = stored.discounts.map(({ code_id }) => code_id)
  const codes = await db.reader
    .selectFrom('codes')
    .select(CODE_COLUMNS)
    .where(isAmong(db, 'id', codeIds))
    .execute()
  // Once a hold has ended unconfirmed, its codes may have been edited or deleted.
  const areTermsLocked = stored.order.applied_at !== null || order.status === 'held'
  return {
    ...order,
    replaces_id: await idOf(db, order.replaces),
    replaced_by_id: await idOf(db, order.replaced_by),
    skipped: order.skipped as OrderBreakdown['skipped'],
    lines: order.lines.map((line, index) => ({ ...line, plan: stored.lines[index]?.plan ?? null })),
    discounts: stored.discounts.map(({ redemption_id, discount_code, discount_poisha, code_id, shares }) => {
      const code = codes.find((row) => row.id === code_id)
      return {
        redemption_id,
        discount_code,
        discount_amount: fromHundredths(discount_poisha),
        code_id: code?.id ?? null,
        terms: code && areTermsLocked ? discountTermsOf(toCode(code, now)) : null,
        shares: (JSON.parse(shares) as number[]).map(fromHundredths),
      }
    }),
  }
}
