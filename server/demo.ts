import { termsOf, type DiscountCode } from '@/domain/codes/discountCode'
import { sampleCodes } from '@/domain/codes/sampleCodes'
import { discountPoisha } from '@/domain/orders/pricing'
import { changesBetween } from '@/domain/reports/audit'
import { addDays } from '@/domain/shared/dateMath'
import { makeBatch } from './campaigns/batches'
import { freshColumns, termColumns, toCode, type CodeColumns } from './codes/codeRows'
import { insertCode } from './codes/codeStore'
import { updateCode } from './codes/editCodes'
import type { AppContext } from './context'
import { advisoryLock, type Sql } from './db/database'
import { insertRows } from './db/insertRows'
import { CODE_COLUMNS, type NewRow } from './db/tables'
import { matchingRedemptions, voidRedemption } from './orders/redemptions'
import { recordAudit } from './reports/audit'

const PLAN_PRICES_POISHA = [149_900, 299_900, 499_900, 299_900, 999_900, 2_450_000, 149_900]

/** One redemption for each company that the sample says has used the code, spread over its life so far. */
function redemptionsOf(code: DiscountCode, codeId: number, today: string): NewRow<'orders'>[] {
  const first = (code.created_at ?? today).slice(0, 10)
  const last = [addDays(today, -1), code.expiration_date ?? today].sort()[0] ?? today
  const days = Math.max(0, (Date.parse(last) - Date.parse(first)) / 86_400_000)
  const count = code.usage_count ?? 0
  return Array.from({ length: count }, (_, index) => {
    // Slow at first and in bursts, as campaigns go.
    const progress = Math.sqrt((index + 1) / count)
    const day = addDays(first, Math.round(days * (progress + Math.sin(progress * Math.PI * 6) / 22)))
    const company = String(code.companies[index] ?? `COMP${1001 + ((index * 7 + codeId * 13) % 900)}`)
    const amountPoisha = PLAN_PRICES_POISHA[(index * index + codeId) % PLAN_PRICES_POISHA.length] ?? 0
    return {
      order_id: `DEMO-${codeId}-${index + 1}`,
      request: JSON.stringify([code.discount_code, company, amountPoisha / 100]),
      code_id: codeId,
      redemption_id: null,
      company_id: company,
      marked_company_id: null,
      company_is_number: 0,
      amount_poisha: amountPoisha,
      discount_poisha: discountPoisha(code, amountPoisha),
      status: 'applied',
      invoices: 1,
      reason: null,
      day,
      created_at: `${day}T${String(7 + Math.floor((index / count) * 5)).padStart(2, '0')}:${String(index % 60).padStart(2, '0')}:00.000Z`,
    }
  })
}

async function addSample(ctx: AppContext, tx: Sql, sample: DiscountCode): Promise<void> {
  const then = { ...ctx, now: new Date(sample.created_at ?? ctx.now) }
  const used = sample.usage_count ?? 0
  const columns: CodeColumns = {
    ...termColumns(sample),
    ...freshColumns(then, 'admin'),
    usage_count: used,
    is_used: used ? 1 : 0,
  }
  const { id } = await insertCode(ctx.db, tx, columns)
  await recordAudit(then, tx, {
    action: 'created',
    codeId: id,
    subject: sample.discount_code,
    changes: changesBetween(undefined, termsOf(sample)),
  })

  const orders = redemptionsOf(sample, id, ctx.today)
  await insertRows(ctx.db, tx, 'orders', orders)
  await insertRows(
    ctx.db,
    tx,
    'company_uses',
    orders.map(({ code_id, company_id }) => ({ code_id, company_id, uses: 1 })),
  )
}

/** What the samples add for the fields that a five-route backend lacks. */
const fullTerms = (today: string): Record<string, Partial<DiscountCode>> => ({
  FAIRBOOTH: { start_date: addDays(today, 10) },
  REFER500: { min_order_amount: 1000, metadata: { channel: 'referral', owner: 'growth' } },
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
  await makeBatch(then, tx, { template, prefix: 'EXPO-', length: 6, count: 10 })
}

/** An edit and a void, so that a code's history has something to show. */
async function addRecentWork(ctx: AppContext): Promise<void> {
  const daysAgo = (days: number): AppContext => ({ ...ctx, now: new Date(ctx.now.getTime() - days * 86_400_000) })
  const startup = toCode(
    await ctx.db.reader
      .selectFrom('codes')
      .select(CODE_COLUMNS)
      .where('code', '=', 'STARTUP3')
      .executeTakeFirstOrThrow(),
  )
  const { discount_number_cap: cap, expiration_date: expiry } = startup
  await updateCode(daysAgo(9), startup.id, {
    ...termsOf(startup),
    discount_number_cap: cap + 50,
    expiration_date: addDays(expiry ?? ctx.today, 30),
  })
  const refunded = await matchingRedemptions(ctx.db.reader, { code_id: startup.id })
    .orderBy('id', 'desc')
    .limit(1)
    .offset(3)
    .executeTakeFirstOrThrow()
  await voidRedemption(daysAgo(1), refunded.id)
}

/** Fills a database with sample codes and redemptions. Returns false, and adds nothing, if it has ever held a code. */
export async function addDemoData(ctx: AppContext): Promise<boolean> {
  const isAdded = await ctx.db.write(async (tx) => {
    await advisoryLock(ctx.db, tx, 'demo')
    if (await tx.selectFrom('code_groups').select('id').limit(1).executeTakeFirst()) return false
    await addFlyers(ctx, tx)
    const added = fullTerms(ctx.today)
    for (const sample of sampleCodes(ctx.today)) await addSample(ctx, tx, { ...sample, ...added[sample.discount_code] })
    return true
  })
  if (isAdded) await addRecentWork(ctx)
  return isAdded
}
