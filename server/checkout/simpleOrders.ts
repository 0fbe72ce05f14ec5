// Quotes, redemptions and renewal invoices: orders of one line with no plan, and only the discount that they name.
import { companyKey } from '@/domain/codes/companies'
import { normaliseCode } from '@/domain/codes/discountCode'
import type { CompanyId } from '@/domain/codes/fields'
import type { Redemption } from '@/domain/orders/order'
import { isBeforeStart } from '@/domain/orders/periods'
import { quoteOf, type Quote } from '@/domain/orders/quote'
import type { SkipReason } from '@/domain/orders/refusals'
import type { InvoiceRequest, QuoteRequest, RedemptionRequest } from '@/domain/orders/schemas'
import { fromHundredths, toHundredths, toHundredthsOrNull } from '@/domain/shared/money'
import type { AppContext } from '../context'
import type { Row } from '../db/tables'
import { HttpError, invalid, serverMessage } from '../HttpError'
import { companyOf, isImported, skipsOf } from '../orderStore/orderRecord'
import type { OrderRequest } from '../orderStore/orderRequest'
import { findRedemption } from '../orderStore/orderStore'
import { toRedemption, totalOf } from '../orderStore/replies'
import { recordRefusals } from '../refusals/refusalLog'
import { replayOrThrow } from './idempotentReplay'
import { placeOrder, previewOrder } from './placeOrder'
import { orderClosed } from './refusals'

const simpleOrder = ({ today }: AppContext, companyId: CompanyId, amount: number): OrderRequest => ({
  orderId: '',
  fingerprint: '',
  companyId,
  subscriptionId: null,
  date: today,
  lines: [{ id: null, plan: null, amountPoisha: toHundredths(amount) }],
  codes: [],
  discount: null,
  onlyRedemptions: [],
  isFirstOrder: false,
  periodMonths: 1,
  alwaysSpends: true,
  holdSeconds: null,
  confirmedPoisha: null,
})

const requestToRedeem = (
  ctx: AppContext,
  { discount, discount_code, company_id, amount }: QuoteRequest,
): OrderRequest => ({
  ...simpleOrder(ctx, company_id, amount),
  codes: discount ? [] : [normaliseCode(discount_code ?? '')],
  discount,
})

export async function getQuote(ctx: AppContext, body: QuoteRequest): Promise<Quote> {
  const request = requestToRedeem(ctx, body)
  const { priced } = await previewOrder(ctx, request)
  recordRefusals(ctx, request, priced.refused)
  return quoteOf(priced)
}

/** This must never change, or a repeat of a stored redemption would no longer be recognised. */
const redemptionFingerprint = (discount: unknown, companyId: CompanyId, amount: number): string =>
  JSON.stringify([discount, companyKey(companyId), amount])

/**
 * Early releases kept invisible marks, such as a zero-width space, in the fingerprint's company id, so such a
 * fingerprint is worked out again. A renewal's starts with a number, and has no company id.
 */
function storedFingerprint({ request, marked_company_id: marked }: Row<'orders'>): string {
  if (marked === null || /^\[\d/.test(request)) return request
  return redemptionFingerprint(...(JSON.parse(request) as Parameters<typeof redemptionFingerprint>))
}

export async function redeem(
  ctx: AppContext,
  body: RedemptionRequest,
): Promise<{ redemption: Redemption; isRepeat: boolean }> {
  const request = requestToRedeem(ctx, body)
  request.orderId = body.order_id
  request.fingerprint = redemptionFingerprint(body.discount ?? request.codes[0], body.company_id, body.amount)
  request.confirmedPoisha = toHundredthsOrNull(body.confirm_total)

  const { record, isRepeat } =
    companyKey(body.company_id) === ''
      ? await replayOrThrow(ctx, invalid({ company_id: serverMessage('rule.required') }), request, storedFingerprint)
      : await placeOrder(ctx, request, storedFingerprint)
  const [redemption] = record.redemptions as [Row<'redemptions'>]
  // Its order was voided by itself, which this route's reply has no way to say.
  if (record.order.status === 'voided' && redemption.status !== 'voided') throw orderClosed(record.order)
  return { redemption: toRedemption(redemption, record), isRepeat }
}

export interface InvoiceReply {
  discount_amount: number
  total: number
  reason: SkipReason | null
}

function findRenewalProblem(redemption: Row<'redemptions'>, date: string | null): HttpError | undefined {
  if (redemption.status === 'held' || redemption.status === 'lapsed')
    return new HttpError(409, 'not_confirmed', 'The order that redeemed this discount was never confirmed.')
  if (date && !isImported(redemption) && isBeforeStart(date, redemption.day))
    return invalid({ invoice_date: `This is before the redemption, on ${redemption.day}.` })
  return undefined
}

/** Prices a renewal. One that gets no discount is stored too, so that asking again gives the same answer. */
export async function invoiceRenewal(
  ctx: AppContext,
  redemptionId: number,
  body: InvoiceRequest,
): Promise<{ invoice: InvoiceReply; isRepeat: boolean }> {
  const redemption = await findRedemption(ctx.db.lookups, redemptionId)
  const request: OrderRequest = {
    ...simpleOrder(ctx, redemption.company_is_number ? companyOf(redemption) : redemption.company_id, body.amount),
    orderId: body.order_id,
    fingerprint: JSON.stringify([redemptionId, body.amount, body.invoice_date]),
    subscriptionId: redemption.subscription_id,
    date: body.invoice_date ?? ctx.today,
    onlyRedemptions: [redemptionId],
    // A code's usage has always shown these on the day they were sent.
    countedOn: ctx.today,
  }
  const problem = findRenewalProblem(redemption, body.invoice_date)
  const { record, isRepeat } = problem ? await replayOrThrow(ctx, problem, request) : await placeOrder(ctx, request)
  const { order } = record
  if (order.status === 'voided') throw orderClosed(order)
  const invoice = {
    discount_amount: fromHundredths(order.discount_poisha),
    total: totalOf(order),
    reason: skipsOf(order)[0]?.reason ?? null,
  }
  return { invoice, isRepeat }
}
