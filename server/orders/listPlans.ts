import { sql } from 'kysely'
import type { Database } from '../db/database'
import { holdsId } from '../db/holdsId'

export const MOST_PLANS_LISTED = 200

/** The plans that orders have carried, in order. It steps through the index from each plan to the next. */
export async function listPlans(db: Database, q?: string): Promise<string[]> {
  const { rows } = await sql<{ plan: string }>`with recursive plans (plan) as (
      select min(plan) from order_lines where plan is not null
      union all
      select (select min(plan) from order_lines where plan > plans.plan) from plans where plan is not null)
    select plan from plans where plan is not null and ${q ? holdsId(db, 'plan', q) : sql`true`}
    limit ${MOST_PLANS_LISTED}`.execute(db.reader)
  return rows.map(({ plan }) => plan)
}
