import { changesBetween } from '@/domain/reports/audit'
import { auditRow } from '../audit/audit'
import { displayCode } from '../codeStore/codeRows'
import { regroupAndBuildRecount } from '../codeStore/codeCounts'
import type { AppContext } from '../context'
import type { Database, Sql } from '../db/database'
import { insertStatements, type Statement } from '../db/statements'
import type { NewRow, Row } from '../db/tables'
import type { CompanyCode } from './companyCodes'
import type { OrderRecord } from './orderRecord'

/** A change to one company's use of one locked code: 1 use and 50,000 poisha for a redemption that takes 500 BDT off. */
export interface CountChange {
  code: CompanyCode
  uses: number
  poisha: number
}

export const ADD_USES_ON_CONFLICT =
  'on conflict (code_id, company_id) do update set uses = company_uses.uses + excluded.uses'

/** `usage_count` counts companies, so it changes only when a company's uses go from 0 to 1, or back. */
function companiesAfter({ code, uses }: CountChange): number {
  if (uses === 0) return code.usage_count
  const isCounted = Math.sign(code.uses + uses)
  // A discount made by API is for one company, and is created with it already counted.
  return code.source === 'api' ? isCounted : code.usage_count + isCounted - Math.sign(code.uses)
}

export const codeAfter = (count: CountChange): CompanyCode => ({
  ...count.code,
  usage_count: companiesAfter(count),
  given_poisha: count.code.given_poisha + count.poisha,
  is_used: 1,
})

/** What one order, gift or void changes. */
export interface CountChanges {
  ctx: AppContext
  by: { company_id: string; order_id?: string }
  counts: readonly CountChange[]
}

/**
 * Builds the statements that bring the codes' counts, and the companies' uses, up to date. If the new counts put a code
 * in another group, that move is written at once. Each change carries its code as the changes before it left it.
 */
export async function regroupAndBuildCounts(
  db: Database,
  tx: Sql,
  changes: readonly CountChanges[],
): Promise<Statement[]> {
  const codes = new Map<number, { before: CompanyCode; last: CountChange }>()
  const usesChanged: Row<'company_uses'>[] = []
  const firstRedemptions: NewRow<'audit'>[] = []
  for (const {
    ctx,
    by: { company_id, order_id },
    counts,
  } of changes)
    for (const count of counts) {
      const { code, uses } = count
      codes.set(code.id, { before: codes.get(code.id)?.before ?? code, last: count })
      if (uses !== 0) usesChanged.push({ code_id: code.id, company_id, uses })
      // Only a code's first redemption goes in its history, because from then on its terms cannot be edited.
      if (!code.is_used)
        firstRedemptions.push(
          auditRow(ctx, {
            action: 'first_redeemed',
            audience: 'code',
            codeId: code.id,
            subject: displayCode(code),
            changes: changesBetween(undefined, { order_id, company_id }),
          }),
        )
    }
  const recounted = [...codes.values()].map(({ before, last }) => ({ before, after: codeAfter(last) }))
  return [
    ...(await regroupAndBuildRecount(db, tx, recounted)),
    ...insertStatements(db, 'company_uses', usesChanged, ADD_USES_ON_CONFLICT),
    ...insertStatements(db, 'audit', firstRedemptions),
  ]
}

/** An order that is becoming applied: `pending` is how it was, and `record` is what to store. */
export interface AppliedOrder extends CountChanges {
  pending: OrderRecord
  record: OrderRecord
}
