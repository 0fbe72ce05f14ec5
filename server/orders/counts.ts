import { changesBetween } from '@/domain/reports/audit'
import { displayCode } from '../codes/codeRows'
import { recounting } from '../codes/codeStore'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import { inserting, type Statement } from '../db/statements'
import { auditing, type AuditEvent } from '../reports/audit'
import type { CompanyCode } from './locks'

/** A change to what one company has had of one locked code. */
export interface Count {
  code: CompanyCode
  uses: number
  poisha: number
}

const OR_ADDING = 'on conflict (code_id, company_id) do update set uses = company_uses.uses + excluded.uses'

export function companiesAfter({ code, uses }: Count): number {
  const isCounted = Math.sign(code.uses + uses)
  // A discount made by API is for one company, and is created with it already counted.
  return code.source === 'api' ? isCounted : code.usage_count + isCounted - Math.sign(code.uses)
}

/** The statements that keep the codes' counts, and the company's uses of them, in step with a change. */
export async function counting(
  ctx: AppContext,
  tx: Sql,
  { company_id, order_id }: { company_id: string; order_id?: string },
  counts: readonly Count[],
): Promise<Statement[]> {
  const usesChanged = counts
    .filter(({ uses }) => uses !== 0)
    .map(({ code, uses }) => ({ code_id: code.id, company_id, uses }))
  // Later redemptions are only rows of their own. The first also changes the code, by locking its terms.
  const firsts = counts
    .filter(({ code }) => !code.is_used)
    .map(({ code }): AuditEvent => ({
      action: 'first_redeemed',
      audience: 'code',
      codeId: code.id,
      subject: displayCode(code),
      changes: changesBetween(undefined, { order_id, company_id }),
    }))
  const totals = counts.map((count) => ({
    row: count.code,
    usage_count: companiesAfter(count),
    given_poisha: count.code.given_poisha + count.poisha,
  }))
  return [
    ...(await recounting(tx, totals)),
    ...inserting(ctx.db, 'company_uses', usesChanged, OR_ADDING),
    ...auditing(ctx, firsts),
  ]
}
