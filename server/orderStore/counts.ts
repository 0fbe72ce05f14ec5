import { changesBetween } from '@/domain/reports/audit'
import { auditRow } from '../audit/audit'
import { displayCode } from '../codeStore/codeRows'
import { regroupAndBuildRecount } from '../codeStore/codeStore'
import type { AppContext } from '../context'
import type { Database, Sql } from '../db/database'
import { insertStatements, type Statement } from '../db/statements'
import type { NewRow, Row } from '../db/tables'
import type { CompanyCode } from './companyCodes'
import type { OrderRecord } from './orderRecord'

/** A change to what one company has had of one locked code. */
export interface CountChange {
  code: CompanyCode
  uses: number
  poisha: number
}

const OR_ADDING = 'on conflict (code_id, company_id) do update set uses = company_uses.uses + excluded.uses'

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
 * The statements that keep the codes' counts, and the companies' uses of them, in step with these changes.
 * Each count has its code as the changes before it left it.
 */
export async function regroupAndBuildCounts(
  db: Database,
  tx: Sql,
  changes: readonly CountChanges[],
): Promise<Statement[]> {
  const codes = new Map<number, { before: CompanyCode; last: CountChange }>()
  const usesChanged: Row<'company_uses'>[] = []
  const firsts: NewRow<'audit'>[] = []
  for (const {
    ctx,
    by: { company_id, order_id },
    counts,
  } of changes)
    for (const count of counts) {
      const { code, uses } = count
      codes.set(code.id, { before: codes.get(code.id)?.before ?? code, last: count })
      if (uses !== 0) usesChanged.push({ code_id: code.id, company_id, uses })
      // Later redemptions are only rows of their own. The first also changes the code, by locking its terms.
      if (!code.is_used)
        firsts.push(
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
    ...insertStatements(db, 'company_uses', usesChanged, OR_ADDING),
    ...insertStatements(db, 'audit', firsts),
  ]
}

/** An order that is about to count: as it was, and as it will be. */
export interface AppliedOrder extends CountChanges {
  pending: OrderRecord
  record: OrderRecord
}
