import { sql } from 'kysely'
import { changesBetween } from '@/domain/audit'
import { normaliseCode, termsOf } from '@/domain/discountCode'
import { formatBdt, toHundredths } from '@/domain/money'
import type { RedemptionRequest } from '@/domain/orderSchemas'
import type { Redemption } from '@/domain/renewal'
import { record } from '../audit'
import type { Call } from '../call'
import { spellingOf, toCode, type CodeColumns } from '../codes/codeRows'
import { countNewCompany, findCode, insertCode, lockTypedCode } from '../codes/codeStore'
import type { Sql } from '../db/database'
import { precompiled } from '../db/precompiled'
import type { NewRow, Row } from '../db/tables'
import { HttpError } from '../HttpError'
import { codeForDiscount } from './apiDiscount'
import { earlierOrder, orderConflict, toRedemption } from './orderRows'
import { quoteFor } from './quotes'

const addUse = precompiled((tx, use: { code_id: number; company_id: string }) =>
  tx
    .insertInto('company_uses')
    .values({ code_id: use.code_id, company_id: use.company_id, uses: 1 })
    .onConflict((conflict) =>
      conflict.columns(['code_id', 'company_id']).doUpdateSet({ uses: sql`company_uses.uses + 1` }),
    )
    .returning('uses'),
)

const ORDER_COLUMNS = [
  'order_id',
  'request',
  'code_id',
  'company_id',
  'company_is_number',
  'amount_poisha',
  'discount_poisha',
  'status',
  'invoices',
  'day',
  'created_at',
] as const

const addOrder = precompiled((tx, order: NewRow<'orders'>) =>
  tx
    .insertInto('orders')
    .values(Object.fromEntries(ORDER_COLUMNS.map((column) => [column, order[column]])) as NewRow<'orders'>)
    .onConflict((conflict) => conflict.column('order_id').doNothing())
    .returning('id'),
)

async function makeApiCode(call: Call, tx: Sql, columns: CodeColumns): Promise<Row<'codes'>> {
  const row = await insertCode(call.db, tx, { ...columns, usage_count: 1, is_used: 1 })
  const changes = changesBetween(undefined, { ...termsOf(toCode(row)), end_time: row.end_time })
  await record(call, tx, { action: 'created', audience: 'code', codeId: row.id, subject: spellingOf(row), changes })
  return row
}

/** Takes the use first and asks afterwards, which saves a query. A refusal rolls it back. */
async function redeemAnew(call: Call, tx: Sql, request: RedemptionRequest, asked: string): Promise<Redemption> {
  const { db } = call
  const { discount, company_id: companyId, order_id: orderId, confirm_total: confirmed } = request
  const code = discount
    ? await makeApiCode(call, tx, codeForDiscount(call, discount, companyId))
    : await lockTypedCode(db, tx, request.discount_code ?? '')
  const [{ uses } = { uses: 1 }] = code ? await addUse(db, tx, { code_id: code.id, company_id: String(companyId) }) : []

  const {
    reason,
    message,
    discount_amount: off,
    total,
  } = quoteFor(call, code && discount ? { ...code, usage_count: 0 } : code, request, uses - 1)
  if (reason || !code) throw new HttpError(422, reason ?? 'not_found', message)
  if (confirmed !== null && confirmed !== total)
    throw new HttpError(409, 'total_mismatch', `The total is ${formatBdt(total)}, not ${formatBdt(confirmed)}.`)

  const order: Row<'orders'> = {
    id: 0,
    order_id: orderId,
    request: asked,
    code_id: code.id,
    redemption_id: null,
    company_id: String(companyId),
    company_is_number: typeof companyId === 'number' ? 1 : 0,
    amount_poisha: toHundredths(request.amount),
    discount_poisha: toHundredths(off),
    status: 'applied',
    invoices: 1,
    reason: null,
    day: call.today,
    created_at: call.now.toISOString(),
  }
  const [stored] = await addOrder(db, tx, order)
  if (!stored) throw orderConflict(orderId)
  order.id = stored.id

  // Later redemptions are only rows of their own. The first also changes the code, by locking its terms.
  if (!code.is_used) {
    const changes = changesBetween(undefined, { order_id: orderId, company_id: companyId })
    await record(call, tx, { action: 'first_redeemed', audience: 'code', codeId: code.id, subject: code.code, changes })
  }
  if (!discount && uses === 1) await countNewCompany(db, tx, code)
  return toRedemption(order, spellingOf(code))
}

export async function redeem(
  call: Call,
  request: RedemptionRequest,
): Promise<{ redemption: Redemption; isRepeat: boolean }> {
  const { reader, writeSmall } = call.db
  const asked = JSON.stringify([
    request.discount ?? normaliseCode(request.discount_code ?? ''),
    String(request.company_id),
    request.amount,
  ])
  try {
    return { redemption: await writeSmall((tx) => redeemAnew(call, tx, request, asked)), isRepeat: false }
  } catch (error) {
    // A repeat is always refused above, if only by its order_id. Whatever the reason was, the first result outranks it.
    const earlier = error instanceof HttpError && (await earlierOrder(reader, request.order_id, asked))
    if (!earlier) throw error
    const redemption = toRedemption(earlier, spellingOf(await findCode(reader, earlier.code_id)))
    if ((request.confirm_total ?? redemption.total) !== redemption.total) throw orderConflict(request.order_id)
    return { redemption, isRepeat: true }
  }
}
