import { codeCountStatements, type CodeCounts } from '../db/codeCountStatements'
import type { Database, Sql } from '../db/database'
import type { Statement } from '../db/statements'
import { fullness, regroup, type Grouped } from './groups'

export type CountedCode = Grouped & { id: number }

/**
 * Builds the statements that store the new `usage_count` and `given_poisha` of locked codes, for the caller to run.
 * A code that fills up or reopens also changes group. The groups' sizes are written here and now, in one go, so that
 * their rows are locked in a fixed order.
 */
export async function regroupAndBuildRecount(
  db: Database,
  tx: Sql,
  changes: readonly { before: CountedCode; after: CountedCode }[],
): Promise<Statement[]> {
  if (changes.length === 0) return []
  const moving = changes.filter(({ before, after }) => fullness(after) !== fullness(before))
  const groupOf = await regroup(tx, {
    leaving: moving.map(({ before }) => before),
    joining: moving.map(({ after }) => after),
  })
  const counts = changes.map(({ before, after }): CodeCounts => {
    return {
      id: after.id,
      given_poisha: after.given_poisha,
      usage_count: after.usage_count === before.usage_count ? null : after.usage_count,
      group_id: fullness(after) === fullness(before) ? null : groupOf(after),
    }
  })
  return codeCountStatements(db, counts)
}
