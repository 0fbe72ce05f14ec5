// The sample codes' past. It is priced as any order is, but written in bulk: the mocks make it on each first visit.
import { sql } from 'kysely'
import type { Offer } from '@/domain/orders/offer'
import { priceOrder } from '@/domain/orders/priceOrder'
import type { PricingContext } from '@/domain/orders/pricingContext'
import { addDays, addMonths } from '@/domain/shared/dateMath'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import { skipOrderIdsUpTo } from '../db/drawOrderIds'
import { insertRows } from '../db/insertRows'
import type { Row } from '../db/tables'
import { asApplied, newRecord, progressOf, type OrderRecord } from '../orderStore/orderRecord'
import type { OrderRequest } from '../orderStore/orderRequest'
import { addToTotals } from '../totals/totals'

const PLANS = [
  ['starter', 149_900],
  ['team', 299_900],
  ['business', 499_900],
  ['team', 299_900],
  ['scale', 999_900],
  ['enterprise', 2_450_000],
  ['starter', 149_900],
] as const

export interface Campaign {
  offer: Offer
  firstDay: string
  companies: number
}

interface Subscription {
  /** Its code's id, and its place among that code's. */
  id: string
  offer: Offer
  companyId: string
  lines: OrderRequest['lines']
  redemption?: Row<'redemptions'>
}

interface Invoice {
  subscription: Subscription
  date: string
}

/** A subscription for each company, begun over the code's life so far, and billed monthly while its discount lasts. */
function invoicesOf({ offer, firstDay, companies }: Campaign, today: string): Invoice[] {
  const lastDay = [addDays(today, -1), offer.expirationDate ?? today].sort()[0] ?? today
  const days = Math.max(0, (Date.parse(lastDay) - Date.parse(firstDay)) / 86_400_000)
  return Array.from({ length: companies }, (_, index) => {
    // Slow at first and in bursts, as campaigns go.
    const progress = Math.sqrt((index + 1) / companies)
    const start = addDays(firstDay, Math.round(days * (progress + Math.sin(progress * Math.PI * 6) / 22)))
    const [plan, amountPoisha] = PLANS[(index * index + offer.codeId) % PLANS.length] ?? PLANS[0]
    const subscription = {
      id: `${offer.codeId}-${index + 1}`,
      offer,
      companyId: String(offer.companies[index] ?? `COMP${1001 + ((index * 7 + offer.codeId * 13) % 900)}`),
      lines: [{ id: 'seats', plan: offer.plans[0] ?? plan, amountPoisha }],
    }
    const renewals = Array.from({ length: (offer.invoices ?? offer.months ?? 1) - 1 }, (_, month) =>
      addMonths(start, month + 1),
    )
    return [start, ...renewals.filter((date) => date < today)].map((date) => ({ subscription, date }))
  }).flat()
}

function bill({ subscription, date }: Invoice, id: number, timeZone: string): OrderRecord {
  const { offer, companyId, lines, redemption } = subscription
  const now = new Date(Date.parse(`${date}T07:00:00Z`) + id * 5000)
  const request: OrderRequest = {
    orderId: `DEMO-${subscription.id}${redemption ? `-R${redemption.invoices}` : ''}`,
    fingerprint: 'demo',
    companyId,
    subscriptionId: `sub-${subscription.id}`,
    date,
    lines,
    codes: [],
    discount: null,
    isFirstOrder: !redemption,
    periodMonths: 1,
    holdSeconds: null,
    confirmedPoisha: null,
  }
  // The code was open then, whatever it is now.
  const asItWas = { ...offer, isActive: true, startDate: null, expirationDate: null }
  const pricingContext: PricingContext = {
    newCodes: redemption ? [] : [{ code: offer.code, offer: asItWas, taken: { uses: 0, companies: 0, poisha: 0 } }],
    redemptions: redemption ? [{ redemptionId: redemption.id, offer, progress: progressOf(redemption) }] : [],
    ownHolds: [],
  }
  const priced = priceOrder(request, pricingContext, { now, today: date, timeZone })
  const ids = { order: id, redemptions: [id] }
  const record = asApplied(
    newRecord(request, priced, { ids, running: redemption ? [redemption] : [], now }),
    () => offer,
    now,
  )
  subscription.redemption = record.redemptions[0]
  return record
}

/** Takes a database with no orders. Returns what each code has given, by its id. */
export async function addPastOrders(
  ctx: AppContext,
  tx: Sql,
  campaigns: readonly Campaign[],
): Promise<Map<number, number>> {
  const { db } = ctx
  const invoices = campaigns
    .flatMap((campaign) => invoicesOf(campaign, ctx.today))
    .sort((a, b) => a.date.localeCompare(b.date))
  const records = invoices.map((invoice, index) => bill(invoice, index + 1, ctx.timeZone))
  const redemptions = [...new Set(invoices.flatMap(({ subscription }) => subscription.redemption ?? []))]
  const discounts = records.flatMap((record) => record.discounts)

  await insertRows(
    db,
    tx,
    'orders',
    records.map(({ order }) => order),
  )
  await insertRows(
    db,
    tx,
    'order_lines',
    records.flatMap(({ lines }) => lines),
  )
  await insertRows(db, tx, 'order_discounts', discounts)
  await insertRows(db, tx, 'redemptions', redemptions)
  await insertRows(
    db,
    tx,
    'company_uses',
    redemptions.map(({ code_id, company_id }) => ({ code_id, company_id, uses: 1 })),
  )
  await addToTotals(db, tx, [...records.map((record) => ({ ...record, redemptions: [] })), { redemptions }])
  await sql`insert into customers (company_id) select distinct company_id from orders`.execute(tx)
  await skipOrderIdsUpTo(db, tx, records.length)

  const given = new Map<number, number>()
  for (const { code_id, discount_poisha } of discounts) given.set(code_id, (given.get(code_id) ?? 0) + discount_poisha)
  return given
}
