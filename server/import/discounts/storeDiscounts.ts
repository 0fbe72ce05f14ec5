// Stores a planned import. The redemptions, and the codes of deals, go in first, hidden. One last step counts them and
// shows them. Checkout may wait for that step, so its statements are built beforehand.
import { importedProgress } from '@/domain/companies/discountImport'
import { sum } from '@/domain/orders/pricing'
import { fromHundredths } from '@/domain/shared/money'
import { auditRow, subjectForDiscounts } from '../../audit/audit'
import { newApiCodeText } from '../../checkout/apiDiscount'
import { displayCode } from '../../codeStore/codeRows'
import type { Steps } from '../../codeStore/codeTransactions'
import { findOrAddGroups, groupsJoinedBy } from '../../codeStore/groups'
import { insertHiddenCodes } from '../../codeStore/insertCodes'
import type { AppContext } from '../../context'
import { chunksOf, mapYielding, yieldToEventLoop, type Sql } from '../../db/database'
import { insertRows } from '../../db/insertRows'
import { stagesLargeInserts } from '../../db/staged'
import { insertHiddenRedemptions } from '../../db/stagedRedemptions'
import type { Statement } from '../../db/statements'
import type { NewRow, Row } from '../../db/tables'
import { knownCompanyStatements, type KnownCompany } from '../../orderStore/knownCompanies'
import { newRedemption, updatedRedemption } from '../../orderStore/orderRecord'
import { totalsStatements } from '../../totals/totals'
import { importOptions } from '../importedCodes'
import {
  addUses,
  buildUsesUpserts,
  lockAndRecount,
  ROWS_IN_A_STATEMENT,
  storeRecounts,
  type Addition,
} from './countImported'
import { isDeal, lengthOfCode, type Deal, type PlannedDiscount } from './plannedDiscount'

type Step = (tx: Sql) => Promise<void>

/** Each deal's code, already used. Gives what shows them. */
async function insertDeals(ctx: AppContext, steps: Steps, discounts: readonly PlannedDiscount[]): Promise<Step> {
  const { db } = ctx
  const deals = discounts.flatMap(({ code, givenPoisha }): Deal | [] =>
    isDeal(code) ? Object.assign(code, { usage_count: 1, is_used: 1, given_poisha: givenPoisha }) : [],
  )
  if (deals.length === 0) return async () => {}
  // In order, so that each lands in the indexes beside the last.
  const texts = (await mapYielding(deals, newApiCodeText)).sort()
  deals.forEach((deal, index) => (deal.code = texts[index] ?? ''))
  // Orders with a `discount` join the same groups, and would wait for the whole import if its transaction made them.
  if (!stagesLargeInserts(db)) {
    const { sizes } = await groupsJoinedBy(deals)
    await db.write((tx) => findOrAddGroups(db, tx, sizes))
  }
  return insertHiddenCodes(db, steps, deals, importOptions(ctx, deals.length))
}

function toRedemptionRow({ now, today }: AppContext, { row, code, givenPoisha }: PlannedDiscount): Row<'redemptions'> {
  const owner = { companyId: row.company_id, subscriptionId: row.subscription_id, date: today }
  const length = lengthOfCode(code)
  const { invoices, invoiceLimit, endsOn } = importedProgress(length, row)
  return updatedRedemption(newRedemption(0, { codeId: code.id, code: displayCode(code) }, owner, null, now), length, {
    status: 'applied',
    invoices,
    invoice_limit: invoiceLimit,
    ends_on: endsOn,
    imported_poisha: givenPoisha,
  })
}

/** Each company once, with the last name that it was given. */
function companiesOf(discounts: readonly PlannedDiscount[]): KnownCompany[] {
  const names = new Map<string, string | null>()
  for (const { row } of discounts) {
    const id = String(row.company_id)
    names.set(id, row.company_name ?? names.get(id) ?? null)
  }
  return [...names.keys()].sort().map((companyId) => ({ companyId, name: names.get(companyId) }))
}

/** For each code that is named, in the order of their ids. */
function additionsOf(discounts: readonly PlannedDiscount[]): Addition[] {
  const additions = new Map<number, Addition>()
  for (const { code, givenPoisha } of discounts) {
    if (isDeal(code)) continue
    const { redemptions = 0, poisha = 0 } = additions.get(code.id) ?? {}
    additions.set(code.id, { code, redemptions: redemptions + 1, poisha: poisha + givenPoisha })
  }
  return [...additions.values()].sort((a, b) => a.code.id - b.code.id)
}

/** One for the history of each code that is named, and one for the feed. */
async function auditEntriesOf(
  ctx: AppContext,
  discounts: readonly PlannedDiscount[],
  additions: readonly Addition[],
): Promise<NewRow<'audit'>[]> {
  const counts = new Set([discounts.length, ...additions.map(({ redemptions }) => redemptions)])
  const subjects = new Map([...counts].map((count) => [count, subjectForDiscounts(count)]))
  const entryOf = (count: number, poisha: number, codeId?: number): NewRow<'audit'> =>
    auditRow(ctx, {
      action: 'discounts_imported',
      audience: codeId ? 'code' : 'feed',
      codeId,
      subject: subjects.get(count) ?? '',
      changes: poisha ? { given_amount: { old: null, new: fromHundredths(poisha) } } : {},
    })
  const ofCodes = await mapYielding(additions, ({ redemptions, poisha, code }) => entryOf(redemptions, poisha, code.id))
  return [...ofCodes, entryOf(discounts.length, sum(discounts.map(({ givenPoisha }) => givenPoisha)))]
}

async function buildInChunks<T>(items: readonly T[], build: (chunk: T[]) => Statement[]): Promise<Statement[]> {
  const statements: Statement[] = []
  for (const chunk of chunksOf(items, ROWS_IN_A_STATEMENT)) {
    statements.push(...build(chunk))
    await yieldToEventLoop()
  }
  return statements
}

async function runInTurn(tx: Sql, statements: readonly Statement[]): Promise<void> {
  for (const statement of statements) {
    await statement.execute(tx)
    await yieldToEventLoop()
  }
}

/** Builds the last step's statements, and gives the function that runs them. */
async function prepareCounting(
  ctx: AppContext,
  discounts: readonly PlannedDiscount[],
  redemptions: readonly Row<'redemptions'>[],
  revealDeals: Step,
): Promise<Step> {
  const { db } = ctx
  const uses = buildUsesUpserts(db, redemptions)
  const companies = await buildInChunks(companiesOf(discounts), (chunk) => knownCompanyStatements(db, chunk))
  const totals = await buildInChunks(redemptions, (chunk) =>
    totalsStatements(db, [{ after: { redemptions: chunk } }], () => null),
  )
  const additions = additionsOf(discounts)
  const entries = await auditEntriesOf(ctx, discounts, additions)

  return async (tx) => {
    await runInTurn(tx, companies)
    const newCompanies = await addUses(tx, uses)
    await insertRows(db, tx, 'audit', entries)
    // The codes are locked as late as can be, since their orders wait from then on.
    const recounts = await lockAndRecount(db, tx, additions, newCompanies)
    await runInTurn(tx, totals)
    await revealDeals(tx)
    await storeRecounts(ctx, tx, recounts)
  }
}

/** Takes one discount or more. */
export async function storeDiscounts(
  ctx: AppContext,
  steps: Steps,
  discounts: readonly PlannedDiscount[],
): Promise<void> {
  const revealDeals = await insertDeals(ctx, steps, discounts)
  const redemptions = await mapYielding(discounts, (discount) => toRedemptionRow(ctx, discount))
  // Together, so that this process does not sit idle while PostgreSQL inserts.
  const [revealRedemptions, count] = await Promise.all([
    insertHiddenRedemptions(ctx.db, steps.write, redemptions),
    prepareCounting(ctx, discounts, redemptions, revealDeals),
  ])
  await steps.write(async (tx) => {
    await revealRedemptions(tx)
    await count(tx)
  })
}
