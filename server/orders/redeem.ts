import { companyKey } from '@/domain/codes/companies'
import { normaliseCode, termsOf } from '@/domain/codes/discountCode'
import type { Redemption } from '@/domain/orders/renewal'
import type { RedemptionRequest } from '@/domain/orders/schemas'
import { changesBetween } from '@/domain/reports/audit'
import { toHundredths } from '@/domain/shared/money'
import { toEnglish } from '@/i18n/format'
import { bdt } from '@/i18n/message'
import { displayCode, toCode, type CodeColumns } from '../codes/codeRows'
import { findCode, insertCode } from '../codes/codeStore'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import type { Row } from '../db/tables'
import { HttpError, invalid, serverMessage } from '../HttpError'
import { recordAudit } from '../reports/audit'
import { codeForDiscount } from './apiDiscount'
import { earlierOrder, orderConflict, redemptionAsked, toRedemption } from './orderRows'
import { quoteFor } from './quotes'
import { addUse, storeOrder, takeUse } from './redemptionWrites'

async function makeApiCode(
  ctx: AppContext,
  tx: Sql,
  columns: CodeColumns,
  companyId: string,
): Promise<Row<'codes'> & { uses: number }> {
  const row = await insertCode(ctx.db, tx, { ...columns, usage_count: 1, is_used: 1 })
  const changes = changesBetween(undefined, { ...termsOf(toCode(row)), end_time: row.end_time })
  await recordAudit(ctx, tx, {
    action: 'created',
    audience: 'code',
    codeId: row.id,
    subject: displayCode(row),
    changes,
  })
  await addUse(ctx.db, tx, { codeId: row.id, companyId })
  return { ...row, uses: 1 }
}

/** Takes the use first and asks afterwards, which saves a query. A refusal rolls it back. */
async function redeemAnew(ctx: AppContext, tx: Sql, request: RedemptionRequest, asked: string): Promise<Redemption> {
  const { discount, company_id: companyId, order_id: orderId, confirm_total: confirmed } = request
  if (companyKey(companyId) === '') throw invalid({ company_id: serverMessage('rule.required') })
  const code = discount
    ? await makeApiCode(ctx, tx, codeForDiscount(ctx, discount, companyId), String(companyId))
    : await takeUse(ctx.db, tx, request.discount_code ?? '', String(companyId))
  const uses = code?.uses ?? 1

  const {
    reason,
    message,
    discount_amount: off,
    total,
  } = quoteFor(ctx, code && discount ? { ...code, usage_count: 0 } : code, request, uses - 1)
  if (reason || !code) throw new HttpError(422, reason ?? 'not_found', message)
  if (confirmed !== null && confirmed !== total)
    throw new HttpError(
      409,
      'total_mismatch',
      `The total is ${toEnglish(bdt(total))}, not ${toEnglish(bdt(confirmed))}.`,
    )

  const order: Row<'orders'> = {
    id: 0,
    order_id: orderId,
    request: asked,
    code_id: code.id,
    redemption_id: null,
    company_id: String(companyId),
    marked_company_id: null,
    company_is_number: typeof companyId === 'number' ? 1 : 0,
    amount_poisha: toHundredths(request.amount),
    discount_poisha: toHundredths(off),
    status: 'applied',
    invoices: 1,
    reason: null,
    day: ctx.today,
    created_at: ctx.now.toISOString(),
  }
  const id = await storeOrder(ctx, tx, code, order, !discount && uses === 1)
  if (!id) throw orderConflict(orderId)
  order.id = id
  return toRedemption(order, displayCode(code))
}

export async function redeem(
  ctx: AppContext,
  request: RedemptionRequest,
): Promise<{ redemption: Redemption; isRepeat: boolean }> {
  const { reader, writeSmall } = ctx.db
  const asked = redemptionAsked(
    request.discount ?? normaliseCode(request.discount_code ?? ''),
    request.company_id,
    request.amount,
  )
  try {
    return { redemption: await writeSmall((tx) => redeemAnew(ctx, tx, request, asked)), isRepeat: false }
  } catch (error) {
    // A repeat is always refused above, if only by its order_id. Whatever the reason was, the first result outranks it.
    const earlier = error instanceof HttpError && (await earlierOrder(reader, request.order_id, asked))
    if (!earlier) throw error
    const redemption = toRedemption(earlier, displayCode(await findCode(reader, earlier.code_id)))
    if ((request.confirm_total ?? redemption.total) !== redemption.total) throw orderConflict(request.order_id)
    return { redemption, isRepeat: true }
  }
}
