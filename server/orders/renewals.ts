import { addDays } from '@/domain/dateMath'
import { toHundredths } from '@/domain/money'
import type { InvoiceRequest } from '@/domain/orderSchemas'
import { discountPoisha } from '@/domain/pricing'
import { coversInvoice, isRecurring } from '@/domain/renewal'
import type { Call } from '../call'
import { toCode, type StoredCode } from '../codes/codeRows'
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
  { now, timeZone }: Call,
  code: StoredCode,
  redemption: Pick<Row<'orders'>, 'day' | 'invoices'>,
  date: string,
): boolean =>
  coversInvoice(code, { redeemedOn: redemption.day, invoices: redemption.invoices }, { date, now, timeZone })

/** Prices a renewal. One that gets no discount is stored too, so that asking again gives the same answer. */
export const invoiceRenewal = (call: Call, redemptionId: number, request: InvoiceRequest): Promise<InvoiceReply> =>
  call.db.writeSmall(async (tx) => {
    const { redemption, code: row } = await lockRedemption(call, tx, redemptionId)
    const asked = JSON.stringify([redemptionId, request.amount, request.invoice_date])
    const earlier = await earlierOrder(tx, request.order_id, asked)
    if (earlier) return toReply(earlier)

    // A day's grace, for a billing system whose calendar runs behind the business's.
    if (request.invoice_date && request.invoice_date < addDays(redemption.day, -1))
      throw invalid({ invoice_date: `This is before the redemption, on ${redemption.day}.` })

    const code = toCode(row)
    const runsOn = covers(call, code, redemption, request.invoice_date ?? call.today)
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
      day: call.today,
      created_at: call.now.toISOString(),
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
export async function cancelRunningDiscounts(call: Call, tx: Sql, codes: readonly StoredCode[]): Promise<number> {
  const recurring = new Map(codes.filter((code) => isRecurring(code) && code.is_used).map((code) => [code.id, code]))
  if (recurring.size === 0) return 0
  const applied = await tx
    .selectFrom('orders')
    .select(['id', 'code_id', 'day', 'invoices'])
    .where(isAmong(call.db, 'code_id', [...recurring.keys()]))
    .where('redemption_id', 'is', null)
    .where('status', '=', 'applied')
    .execute()
  const running = applied.filter((redemption) => {
    const code = recurring.get(redemption.code_id)
    return code && covers(call, code, redemption, call.today)
  })
  for (const chunk of chunksOf(running, 5000))
    await tx
      .updateTable('orders')
      .set({ status: 'cancelled' })
      .where(
        isAmong(
          call.db,
          'id',
          chunk.map(({ id }) => id),
        ),
      )
      .execute()
  return running.length
}
