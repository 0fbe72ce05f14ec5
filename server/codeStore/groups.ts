// Every code belongs to a row of `code_groups`: the codes that agree on everything that a filter can ask about, such as
// a batch's active codes that are not yet used up. A filter is then a question about a few thousand groups, and its
// total is the sum of their sizes. Each write to `codes` that could change a code's group goes through `regroup`.
//
// Without groups, at a million codes and with a covering index, a count takes 180 ms and a first page up to 540 more.
import { sql, type RawBuilder, type SelectQueryBuilder } from 'kysely'
import type { CodeFilter } from '@/domain/codes/listQuery'
import { EXPIRING_DAYS, fullnessWithin, type CodeState } from '@/domain/codes/state'
import { addDays } from '@/domain/shared/dateMath'
import { chunksOf, isAmong, mapYielding, type Database, type Sql } from '../db/database'
import type { NewRow, Tables } from '../db/tables'
import type { CodeColumns } from './codeRows'

export type Grouped = Pick<
  CodeColumns,
  | 'discount_type'
  | 'source'
  | 'batch_id'
  | 'status'
  | 'start_date'
  | 'expiration_date'
  | 'usage_count'
  | 'number_cap'
  | 'given_poisha'
  | 'budget_poisha'
>

/** How much of its cap or its budget a code has used: `open`, `nearly` (over four fifths) or `full`. */
export const fullness = (code: Grouped): NewRow<'code_groups'>['fullness'] =>
  fullnessWithin(code.usage_count, code.number_cap, code.given_poisha, code.budget_poisha)

export const groupKeyOf = (code: Grouped): string =>
  `${code.discount_type}|${code.source}|${code.batch_id}|${code.status}|${code.start_date}|${code.expiration_date}|${fullness(code)}`

type Sizes = Map<string, NewRow<'code_groups'>>

/** Adds to the size of the code's group, and gives its key. */
function addToGroup(sizes: Sizes, code: Grouped, change: number): string {
  const key = groupKeyOf(code)
  const { discount_type, source, batch_id, status, start_date, expiration_date } = code
  const group = sizes.get(key) ?? {
    key,
    discount_type,
    source,
    batch_id,
    status,
    start_date,
    expiration_date,
    fullness: fullness(code),
    size: 0,
  }
  group.size += change
  sizes.set(key, group)
  return group.key
}

/** The key of each code's group, and how much each group grows. */
export async function groupsJoinedBy(
  codes: readonly Grouped[],
): Promise<{ keys: string[]; sizes: NewRow<'code_groups'>[] }> {
  const sizes: Sizes = new Map()
  return { keys: await mapYielding(codes, (code) => addToGroup(sizes, code, 1)), sizes: [...sizes.values()] }
}

/** Always the same, so that two transactions cannot deadlock over their groups. */
const inLockOrder = (groups: readonly NewRow<'code_groups'>[]): NewRow<'code_groups'>[] =>
  groups.toSorted((a, b) => (a.key < b.key ? -1 : 1))

/** Adds these sizes to the groups, making any that are new. Gives their ids by key. */
export async function resizeGroups(tx: Sql, sizes: readonly NewRow<'code_groups'>[]): Promise<Map<string, number>> {
  const ids = new Map<string, number>()
  for (const chunk of chunksOf(inLockOrder(sizes), 500)) {
    const stored = await tx
      .insertInto('code_groups')
      .values(chunk)
      .onConflict((conflict) => conflict.column('key').doUpdateSet({ size: sql`code_groups.size + excluded.size` }))
      .returning(['id', 'key'])
      .execute()
    for (const { id, key } of stored) ids.set(key, id)
  }
  return ids
}

/** The ids of these groups by key. Any that is new is made empty, and none that exists is locked. */
export async function findOrAddGroups(
  db: Database,
  tx: Sql,
  groups: readonly NewRow<'code_groups'>[],
): Promise<Map<string, number>> {
  const ids = new Map<string, number>()
  for (const chunk of chunksOf(inLockOrder(groups), 500)) {
    await tx
      .insertInto('code_groups')
      .values(chunk.map((group) => ({ ...group, size: 0 })))
      .onConflict((conflict) => conflict.column('key').doNothing())
      .execute()
    const keys = chunk.map(({ key }) => key)
    const stored = await tx
      .selectFrom('code_groups')
      .select(['id', 'key'])
      .where(isAmong(db, 'key', keys))
      .execute()
    for (const { id, key } of stored) ids.set(key, id)
  }
  return ids
}

/** Counts codes out of their old groups and into their new ones. Returns a way to find a joining code's group. */
export async function regroup(
  tx: Sql,
  moves: { leaving?: readonly Grouped[]; joining?: readonly Grouped[] },
): Promise<(code: Grouped) => number> {
  const sizes: Sizes = new Map()
  moves.leaving?.forEach((code) => addToGroup(sizes, code, -1))
  moves.joining?.forEach((code) => addToGroup(sizes, code, 1))
  const ids = await resizeGroups(tx, [...sizes.values()])
  return (code) => {
    const id = ids.get(groupKeyOf(code))
    if (id === undefined) throw new Error('This code was not among those regrouped.')
    return id
  }
}

/** `stateOf` from src/domain, for a whole group at once. A test checks that the two agree. */
export const stateIn = (today: string): RawBuilder<CodeState> => sql`case
  when status = 'Inactive' then 'inactive'
  when expiration_date < ${today} then 'expired'
  when fullness = 'full' then 'used_up'
  when start_date > ${today} then 'scheduled'
  else 'active' end`

export const isExpiringOn = (today: string): RawBuilder<boolean> =>
  sql`(${stateIn(today)} = 'active' and expiration_date <= ${addDays(today, EXPIRING_DAYS)})`

/** The groups whose codes pass the filter, leaving its search aside. */
export function matchingGroups(
  from: Sql,
  filter: CodeFilter,
  today: string,
): SelectQueryBuilder<Tables, 'code_groups', object> {
  let groups = from.selectFrom('code_groups').where('size', '>', 0)
  // Discounts made by API would drown the rest, so they are listed only when asked for.
  groups = filter.source ? groups.where('source', '=', filter.source) : groups.where('source', '<>', 'api')
  if (filter.type) groups = groups.where('discount_type', '=', filter.type)
  if (filter.batch_id) groups = groups.where('batch_id', '=', Number(filter.batch_id))
  if (filter.state === 'expiring') return groups.where(isExpiringOn(today))
  if (filter.state === 'nearly_used_up')
    return groups.where(stateIn(today), '=', 'active').where('fullness', '=', 'nearly')
  return filter.state ? groups.where(stateIn(today), '=', filter.state) : groups
}

export async function countMatching(from: Sql, filter: CodeFilter, today: string): Promise<number> {
  const sum = sql<number>`cast(coalesce(sum(size), 0) as bigint)`
  return (await matchingGroups(from, filter, today).select(sum.as('total')).executeTakeFirstOrThrow()).total
}
