import { termsOf, type DiscountCode } from '@/domain/codes/discountCode'
import { sampleCodes } from '@/domain/codes/sampleCodes'
import { orderSchema } from '@/domain/orders/orderSchema'
import { changesBetween } from '@/domain/reports/audit'
import { addDays } from '@/domain/shared/dateMath'
import { recordAudit } from '../audit/audit'
import { makeBatch } from '../campaigns/batches'
import { voidRedemption } from '../checkout/redemptions'
import { placeOrder } from '../checkout/placeOrder'
import { updateCode } from '../codes/editCodes'
import { freshColumns, termColumns, toCode, toOffer, type CodeColumns } from '../codeStore/codeRows'
import { changeCode, insertCode } from '../codeStore/codeStore'
import { stepsWithin } from '../codeStore/codeTransactions'
import type { AppContext } from '../context'
import { CODE_COLUMNS } from '../db/columns'
import { advisoryLock, type Sql } from '../db/database'
import type { Row } from '../db/tables'
import { matchingRedemptions } from '../orders/listRedemptions'
import { orderRequestOf } from '../orderStore/orderRequest'
import { addCompanyNames, addImportedDiscounts, addRefusedAttempts } from './demoCompanies'
import { addCorrections } from './demoCorrections'
import { addPastOrders } from './demoOrders'

async function addSample(ctx: AppContext, tx: Sql, sample: DiscountCode): Promise<Row<'codes'>> {
  const then = { ...ctx, now: new Date(sample.created_at ?? ctx.now) }
  const used = sample.usage_count ?? 0
  const columns: CodeColumns = {
    ...termColumns(sample),
    ...freshColumns(then, 'admin'),
    usage_count: used,
    is_used: used ? 1 : 0,
  }
  const row = await insertCode(ctx.db, tx, columns)
  await recordAudit(then, tx, {
    action: 'created',
    codeId: row.id,
    subject: sample.discount_code,
    changes: changesBetween(undefined, termsOf(sample)),
  })
  return row
}

/** What the samples add for the fields that a five-route backend lacks. */
const fullTerms = (today: string): Record<string, Partial<DiscountCode>> => ({
  FAIRBOOTH: { start_date: addDays(today, 10) },
  REFER500: { min_order_amount: 1000, metadata: { channel: 'referral', owner: 'growth' } },
  NEWS10: { combinable: true },
  COWORK: { combinable: true, plans: ['team', 'business'] },
  SWITCH: { first_order_only: true, budget_amount: 300_000 },
})

/** The oldest of the samples, so that it does not fill the list's first page. */
async function addFlyers(ctx: AppContext, tx: Sql): Promise<void> {
  const template = {
    name: 'Expo Flyers',
    discount_type: 'onboarding',
    discount_amount_type: 'fixed',
    discount_value: 250,
    discount_number_cap: 1,
    expiration_date: addDays(ctx.today, 45),
  }
  const then = { ...ctx, now: new Date(`${addDays(ctx.today, -300)}T06:00:00Z`) }
  await makeBatch(then, stepsWithin(tx), { template, prefix: 'EXPO-', length: 6, count: 10, company_limit: 1 })
}

/** An edit, refunds, a reissue, a void, an order with two codes and a hold, so that each has something to show. */
async function addRecentWork(ctx: AppContext): Promise<void> {
  const daysAgo = (days: number): AppContext => ({
    ...ctx,
    now: new Date(ctx.now.getTime() - days * 86_400_000),
    today: addDays(ctx.today, -days),
  })
  await addImportedDiscounts(daysAgo(12))
  await addRefusedAttempts(ctx)
  const startup = toCode(
    await ctx.db.reader
      .selectFrom('codes')
      .select(CODE_COLUMNS)
      .where('code', '=', 'STARTUP3')
      .executeTakeFirstOrThrow(),
    ctx.now,
  )
  const { discount_number_cap: cap, expiration_date: expiry } = startup
  await updateCode(daysAgo(9), startup.id, {
    ...termsOf(startup),
    discount_number_cap: cap + 50,
    expiration_date: addDays(expiry ?? ctx.today, 30),
  })
  await addCorrections(daysAgo(3))
  const undone = await matchingRedemptions(ctx.db.reader, { code_id: startup.id })
    .orderBy('id', 'desc')
    .limit(1)
    .offset(3)
    .executeTakeFirstOrThrow()
  await voidRedemption(daysAgo(1), undone.id)

  const lines = [
    { id: 'seats', plan: 'team', amount: 2999 },
    { id: 'sms', amount: 499 },
  ]
  for (const order of [
    { order_id: 'DEMO-COMBINED', company_id: 'COMP2001', lines, codes: ['COWORK', 'NEWS10'] },
    { order_id: 'DEMO-HELD', company_id: 'COMP2002', lines, codes: ['LEDGER20'], hold_seconds: 604_800 },
  ])
    await placeOrder(ctx, orderRequestOf(ctx, orderSchema.parse(order)))
}

/** Fills a database with sample codes and orders. Returns false, and adds nothing, if it has ever held a code or an order. */
export async function addDemoData(ctx: AppContext): Promise<boolean> {
  const isAdded = await ctx.db.write(async (tx) => {
    await advisoryLock(ctx.db, tx, 'demo')
    for (const table of ['code_groups', 'orders'] as const)
      if (await tx.selectFrom(table).select('id').limit(1).executeTakeFirst()) return false
    await addFlyers(ctx, tx)
    const added = fullTerms(ctx.today)
    const rows: Row<'codes'>[] = []
    for (const sample of sampleCodes(ctx.today))
      rows.push(await addSample(ctx, tx, { ...sample, ...added[sample.discount_code] }))
    const campaigns = rows.map((row) => ({
      offer: toOffer(row),
      firstDay: row.created_at.slice(0, 10),
      companies: row.usage_count,
    }))
    const given = await addPastOrders(ctx, tx, campaigns)
    for (const row of rows) await changeCode(ctx.db, tx, row, { given_poisha: given.get(row.id) ?? 0 })
    await addCompanyNames(ctx, tx)
    return true
  })
  if (isAdded) await addRecentWork(ctx)
  return isAdded
}
