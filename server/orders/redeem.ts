import { sql } from 'kysely'
import { changesBetween } from '@/domain/audit'
import { normaliseCode, termsOf } from '@/domain/discountCode'
import { formatBdt, toHundredths } from '@/domain/money'
import type { QuoteRequest, RedemptionRequest } from '@/domain/orderSchemas'
import { quote, type Quote } from '@/domain/quote'
import type { Redemption } from '@/domain/renewal'
import { record } from '../audit'
import type { Call } from '../call'
import { spellingOf, toCode, type CodeColumns } from '../codes/codeRows'
import { changeCode, findCode, insertCode } from '../codes/codeStore'
import { locking, type Sql } from '../db/database'
import type { Row, Tables } from '../db/tables'
import { HttpError } from '../HttpError'
import { codeForDiscount } from './apiDiscount'
import { earlierOrder, orderConflict, toRedemption } from './orderRows'
import type { SelectQueryBuilder } from 'kysely'

/** A discount made by API cannot be redeemed by typing its code. */
const typedCode = (from: Sql, spelling: string | null): SelectQueryBuilder<Tables, 'codes', Row<'codes'>> =>
  from
    .selectFrom('codes')
    .selectAll()
    .where('code', '=', normaliseCode(spelling ?? ''))
    .where('source', '<>', 'api')

async function usesOf(from: Sql, code: Row<'codes'> | undefined, request: QuoteRequest): Promise<number> {
  if (!code?.usage_count) return 0
  const row = await from
    .selectFrom('company_uses')
    .select('uses')
    .where('code_id', '=', code.id)
    .where('company_id', '=', String(request.company_id))
    .executeTakeFirst()
  return row?.uses ?? 0
}

const quoteFor = ({ today }: Call, code: CodeColumns | undefined, request: QuoteRequest, companyUses: number): Quote =>
  quote(code && toCode({ id: 0, ...code }), {
    companyId: request.company_id,
    amount: request.amount,
    today,
    companyUses,
  })

export async function getQuote(call: Call, request: QuoteRequest): Promise<Quote> {
  if (request.discount) return quoteFor(call, codeForDiscount(call, request.discount, request.company_id), request, 0)
  const code = await typedCode(call.db.reader, request.discount_code).executeTakeFirst()
  return quoteFor(call, code, request, await usesOf(call.db.reader, code, request))
}

async function makeApiCode(call: Call, tx: Sql, columns: CodeColumns): Promise<Row<'codes'>> {
  const row = await insertCode(tx, { ...columns, usage_count: 1, is_used: 1 })
  const changes = changesBetween(undefined, { ...termsOf(toCode(row)), end_time: row.end_time })
  await record(call, tx, { action: 'created', audience: 'code', codeId: row.id, subject: spellingOf(row), changes })
  return row
}

export const redeem = (
  call: Call,
  request: RedemptionRequest,
): Promise<{ redemption: Redemption; isRepeat: boolean }> =>
  call.db.write(async (tx) => {
    const { discount, company_id: companyId, order_id: orderId, confirm_total: confirmed } = request
    const asked = JSON.stringify([
      discount ?? normaliseCode(request.discount_code ?? ''),
      String(companyId),
      request.amount,
    ])

    // The lock comes first. Only then can the order and the company's uses be read without a race.
    const typed = discount ? undefined : await locking(call.db, typedCode(tx, request.discount_code)).executeTakeFirst()
    const earlier = await earlierOrder(tx, orderId, asked)
    if (earlier) {
      const redemption = toRedemption(earlier, spellingOf(await findCode(tx, earlier.code_id)))
      if (confirmed !== null && confirmed !== redemption.total) throw orderConflict(orderId)
      return { redemption, isRepeat: true }
    }

    const columns = discount ? codeForDiscount(call, discount, companyId) : typed
    const uses = await usesOf(tx, typed, request)
    const { reason, message, discount_amount: off, total } = quoteFor(call, columns, request, uses)
    if (reason || !columns) throw new HttpError(422, reason ?? 'not_found', message)
    if (confirmed !== null && confirmed !== total)
      throw new HttpError(409, 'total_mismatch', `The total is ${formatBdt(total)}, not ${formatBdt(confirmed)}.`)

    const code = typed ?? (await makeApiCode(call, tx, columns))
    const order = {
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
    } as const
    const { id } = await tx.insertInto('orders').values(order).returning('id').executeTakeFirstOrThrow()
    await tx
      .insertInto('company_uses')
      .values({ code_id: code.id, company_id: order.company_id, uses: 1 })
      .onConflict((conflict) =>
        conflict.columns(['code_id', 'company_id']).doUpdateSet({ uses: sql`company_uses.uses + 1` }),
      )
      .execute()
    // Later redemptions are only rows of their own. The first also changes the code, by locking its terms.
    if (typed && !typed.is_used) {
      const changes = changesBetween(undefined, { order_id: orderId, company_id: companyId })
      await record(call, tx, {
        action: 'first_redeemed',
        audience: 'code',
        codeId: typed.id,
        subject: typed.code,
        changes,
      })
    }
    if (typed && uses === 0) await changeCode(tx, typed, { usage_count: typed.usage_count + 1, is_used: 1 })
    return { redemption: toRedemption({ id, ...order }, spellingOf(code)), isRepeat: false }
  })
