import { normaliseCode } from '@/domain/codes/discountCode'
import type { OrderFields } from '@/domain/orders/orderSchema'
import type { Line } from '@/domain/orders/pricing'
import type { ApiDiscount } from '@/domain/orders/schemas'
import type { OrderToPrice } from '@/domain/orders/pricingContext'
import { toHundredths, toHundredthsOrNull } from '@/domain/shared/money'
import type { AppContext } from '../context'
import type { Row } from '../db/tables'
import type { RefundRecord } from './refunds'

/** An order as checkout takes it, whichever route it came by. Amounts are in poisha from here on. */
export interface OrderRequest extends OrderToPrice {
  orderId: string
  /** Tells a repeat of a request from a different request with the same `orderId`. */
  fingerprint: string
  companyName?: string | null
  subscriptionId: string | null
  lines: readonly (Line & { id: string | null })[]
  /** Newly typed, in their stored form. */
  codes: readonly string[]
  discount: ApiDiscount | null
  /** In place of `discount`, once a code has been made for it. */
  apiCodeId?: number
  /** The only redemptions to consider, in place of all that the company has running. */
  onlyRedemptions?: readonly number[]
  /** The day on which a code's usage counts it, if not its date. */
  countedOn?: string
  holdSeconds: number | null
  confirmedPoisha: number | null
  /** A reissue, as it was sent. `requestToReissue` fills in the fields below from it. */
  replaces?: { orderId: string; periodMonths: number | null }
  replaced?: {
    order: Row<'orders'>
    lines: Row<'order_lines'>[]
    discounts: Row<'order_discounts'>[]
    refunds: readonly RefundRecord[]
  }
  /** The replaced order's redemptions, which may have ended since, and those that the company has running. */
  redemptionIds?: readonly number[]
  /** What a reissue's row has beyond an ordinary one. The request's own `date` is then its `period_date`. */
  reissueColumns?: Pick<Row<'orders'>, 'date' | 'replaces' | 'period_date' | 'reported_on'>
}

export function orderRequestOf(ctx: AppContext, body: OrderFields & { order_id: string | null }): OrderRequest {
  const lines = (body.lines ?? [{ id: null, plan: null, amount: body.amount ?? 0 }]).map(({ id, plan, amount }) => ({
    id,
    plan,
    amountPoisha: toHundredths(amount),
  }))
  const codes = (body.codes ?? []).map(normaliseCode).sort()
  const periodMonths = body.period_months ?? 1
  // Stored orders keep the hash of this. So a new field must be undefined unless it is sent, as `periodStart` is, or a
  // repeat of an older order would be taken for a different request.
  const asked = {
    company: String(body.company_id),
    subscription: body.subscription_id,
    date: body.date,
    lines: lines.map(({ id, plan, amountPoisha }) => [id, plan, amountPoisha]),
    codes,
    discount: body.discount,
    firstOrder: body.first_order,
    periodMonths,
    midCycle: body.mid_cycle,
    holdSeconds: body.hold_seconds,
    periodStart: body.period_start ?? undefined,
    replaces: body.replaces ?? undefined,
    replacesRunning: body.replace_running || undefined,
  }
  return {
    orderId: body.order_id ?? '',
    fingerprint: ctx.secrets.hashToken(JSON.stringify(asked)),
    companyId: body.company_id,
    companyName: body.company_name,
    subscriptionId: body.subscription_id,
    date: body.date ?? ctx.today,
    periodStart: body.period_start,
    lines,
    codes,
    discount: body.discount,
    isFirstOrder: body.first_order,
    periodMonths,
    isMidCycle: body.mid_cycle,
    holdSeconds: body.hold_seconds,
    confirmedPoisha: toHundredthsOrNull(body.confirm_total),
    replacesRunning: body.replace_running,
    replaces: body.replaces === null ? undefined : { orderId: body.replaces, periodMonths: body.period_months },
  }
}
