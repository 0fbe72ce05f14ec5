import { discountPoisha } from '@/domain/orders/pricing'
import { coversInvoice, isRecurring } from '@/domain/orders/renewal'
import type { InvoiceRequest } from '@/domain/orders/schemas'
import { addDays } from '@/domain/shared/dateMath'
import { toHundredths } from '@/domain/shared/money'
import { toCode, type StoredCode } from '../codes/codeRows'
import type { AppContext } from '../context'
import { chunksOf, isAmong, type Sql } from '../db/database'
import type { NewRow, Row } from '../db/tables'
import { invalid } from '../HttpError'
import { amountsOf, earlierOrder } from './orderRows'
import { lockRedemption } from './redemptions'

export interface InvoiceReply {
  discount_amount: number
  total: number
  reason: Row<'orders'>['reason']
}

function toReply(invoice: NewRow<'orders'>): InvoiceReply {
  const { discount_amount, total } = amountsOf(invoice)
  return { discount_amount, total, reason: invoice.reason }
}

const covers = (
  { now, timeZone }: AppContext,
  code: StoredCode,
  redemption: Pick<Row<'orders'>, 'day' | 'invoices'>,
  date: string,
): boolean =>
  coversInvoice(code, { redeemedOn: redemption.day, invoices: redemption.invoices }, { date, now, timeZone })

/** Prices a renewal. One that gets no discount is stored too, so that asking again gives the same answer. */
export const invoiceRenewal = (ctx: AppContext, redemptionId: number, request: InvoiceRequest): Promise<InvoiceReply> =>
  ctx.db.writeSmall(async (tx) => {
    const { redemption, code: row } = await lockRedemption(ctx, tx, redemptionId)
    const asked = JSON.stringify([redemptionId, request.amount, request.invoice_date])
    const earlier = await earlierOrder(tx, request.order_id, asked)
    if (earlier) return toReply(earlier)

    // A day's grace, for a billing system whose calendar runs behind the business's.
    if (request.invoice_date && request.invoice_date < addDays(redemption.day, -1))
      throw invalid({ invoice_date: `This is before the redemption, on ${redemption.day}.` })

    const code = toCode(row)
    const runsOn = covers(ctx, code, redemption, request.invoice_date ?? ctx.today)
    const reason = redemption.status === 'applied' ? (runsOn ? null : 'ended') : redemption.status
    const amountPoisha = toHundredths(request.amount)
    const invoice: NewRow<'orders'> = {
      order_id: request.order_id,
      request: asked,
      code_id: code.id,
      redemption_id: redemptionId,
      company_id: redemption.company_id,
      marked_company_id: null,
      company_is_number: redemption.company_is_number,
      amount_poisha: amountPoisha,
      discount_poisha: reason ? 0 : discountPoisha(code, amountPoisha),
      status: 'applied',
      invoices: 0,
      reason,
      day: ctx.today,
      created_at: ctx.now.toISOString(),
    }
    await tx.insertInto('orders').values(invoice).execute()
    if (!reason)
      await tx
        .updateTable('orders')
        .set({ invoices: redemption.invoices + 1 })
        .where('id', '=', redemptionId)
        .execute()
    return toReply(invoice)
  })

/** Ends the discounts that these locked codes are still giving, for good. Returns how many there were. */
export async function cancelRunningDiscounts(ctx: AppContext, tx: Sql, codes: readonly StoredCode[]): Promise<number> {
  const recurring = new Map(codes.filter((code) => isRecurring(code) && code.is_used).map((code) => [code.id, code]))
  if (recurring.size === 0) return 0
  const applied = await tx
    .selectFrom('orders')
    .select(['id', 'code_id', 'day', 'invoices'])
    .where(isAmong(ctx.db, 'code_id', [...recurring.keys()]))
    .where('redemption_id', 'is', null)
    .where('status', '=', 'applied')
    .execute()
  const running = applied.filter((redemption) => {
    const code = recurring.get(redemption.code_id)
    return code && covers(ctx, code, redemption, ctx.today)
  })
  for (const chunk of chunksOf(running, 5000))
    await tx
      .updateTable('orders')
      .set({ status: 'cancelled' })
      .where(
        isAmong(
          ctx.db,
          'id',
          chunk.map(({ id }) => id),
        ),
      )
      .execute()
  return running.length
}
