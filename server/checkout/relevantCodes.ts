// Which codes an order's price can depend on, as subqueries for `readCodes` and `lockCodes`.
import { sql } from 'kysely'
import { isAmong, type Database } from '../db/database'
import type { Statement } from '../db/statements'
import type { Row } from '../db/tables'
import { codesWithIds, type CodeIdQueries } from '../orderStore/companyCodes'
import type { OrderInCycle } from './pendingOrder'
import { selectInScope } from './runningRedemptions'

/** A discount made by API cannot be redeemed by typing its code. */
export const typedCodes = (db: Database, codes: readonly string[]): Statement =>
  sql`select id from codes where ${isAmong(db, 'code', codes)} and source <> 'api'`

export const findTyped = <Code extends Pick<Row<'codes'>, 'code' | 'source'>>(
  codes: readonly Code[],
  typed: string,
): Code | undefined => codes.find(({ code, source }) => code === typed && source !== 'api')

/** The codes that these orders typed, and those of the redemptions that their companies have running. */
export function codesFor(db: Database, orders: readonly OrderInCycle[]): CodeIdQueries {
  const typed = [...new Set(orders.flatMap(({ request }) => request.codes))]
  const madeByApi = orders.flatMap(({ request }) => request.apiCodeId ?? [])
  return [
    ...(typed.length > 0 ? [typedCodes(db, typed)] : []),
    ...(madeByApi.length > 0 ? [codesWithIds(db, madeByApi)] : []),
    ...selectInScope(db, sql`code_id`, orders),
  ]
}

/**
 * The codes on these companies' holds. A new order may release a live one, which changes all of its codes. Locking a
 * lapsed one's codes clears it, so that it cannot still be confirmed once its place in a batch has gone to another code.
 */
export const codesHeldBy = (db: Database, companyIds: readonly string[]): Statement =>
  sql`select code_id from order_discounts where ${isAmong(db, 'company_id', companyIds)} and held_until is not null`
