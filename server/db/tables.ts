import type { Generated, Selectable } from 'kysely'
import type { Role } from '@/domain/access/roles'
import type { Batch } from '@/domain/campaigns/batch'
import type { AmountType, DurationType, Source, Status } from '@/domain/codes/discountCode'
import type { Fullness } from '@/domain/codes/state'
import type { RedemptionStatus } from '@/domain/orders/renewal'
import type { AuditAction } from '@/domain/reports/audit'

// Both databases use the same few types: integers, and text for dates, instants and JSON.
// So no driver ever turns a calendar date into a Date, or an amount into a float.
type Flag = 0 | 1

interface CodesTable {
  id: Generated<number>
  group_id: number
  /** Always in capitals, which makes its unique index ignore case. */
  code: string
  name: string
  /** The name as it is searched and sorted. */
  name_key: string
  discount_type: string
  amount_type: AmountType
  /** Poisha, or hundredths of a percent. */
  value_hundredths: number
  amount_cap_poisha: number | null
  min_order_poisha: number | null
  number_cap: number
  single_use_cap: number
  duration_type: DurationType | null
  duration_value: number | null
  start_date: string | null
  expiration_date: string | null
  end_time: string | null
  companies: string
  metadata: string
  status: Status
  usage_count: number
  is_used: Flag
  version: number
  source: Source
  batch_id: number | null
  created_at: string
  created_by: string
  updated_at: string | null
  updated_by: string | null
}

/** Codes that every filter treats alike. See codes/groups.ts. */
interface CodeGroupsTable {
  id: Generated<number>
  key: string
  discount_type: string
  source: Source
  batch_id: number | null
  status: Status
  start_date: string | null
  expiration_date: string | null
  fullness: Fullness
  size: number
}

/** Redemptions and their renewal invoices. They share a table so that an order_id can be used only once. */
interface OrdersTable {
  id: Generated<number>
  order_id: string
  /** What was asked, to tell a repeat from a different request. */
  request: string
  code_id: number
  /** Null for a redemption; for an invoice, the redemption that it renews. */
  redemption_id: number | null
  /** Without invisible marks: see `companyKey`. */
  company_id: string
  /** Only in an order from format 1 whose id came with such marks: the id as it was sent and answered. */
  marked_company_id: string | null
  company_is_number: Flag
  amount_poisha: number
  discount_poisha: number
  status: RedemptionStatus
  /** On a redemption: how many invoices it has discounted, itself included. */
  invoices: number
  /** On an invoice: why it got no discount. */
  reason: 'ended' | 'cancelled' | 'voided' | null
  /** In the business time zone. */
  day: string
  created_at: string
}

interface CompanyUsesTable {
  code_id: number
  company_id: string
  uses: number
}

interface AuditTable {
  id: Generated<number>
  at: string
  actor: string
  action: AuditAction
  /** feed: shown to every reader. code: only in its code's history. access: only to admins. */
  audience: 'feed' | 'code' | 'access'
  code_id: number | null
  /** A batch has one entry, which is in the history of each of its codes. */
  batch_id: number | null
  subject: string
  changes: string
}

interface BatchesTable extends Omit<Batch, 'id'> {
  id: Generated<number>
  idempotency_key: string | null
  request_hash: string
}

interface UsersTable {
  id: Generated<number>
  name: string
  email: string
  role: Role
  password_hash: string
  created_at: string
}

interface SignInsTable {
  token_hash: string
  /** Null for a token that may create the first admin. */
  user_id: number | null
  expires_at: string
}

interface PasswordAttemptsTable {
  email: string
  address: string
  at: string
}

interface ApiKeysTable {
  id: Generated<number>
  name: string
  role: Role
  prefix: string
  key_hash: string
  idempotency_key: string | null
  created_at: string
  created_by: string
}

export interface Tables {
  codes: CodesTable
  code_groups: CodeGroupsTable
  orders: OrdersTable
  company_uses: CompanyUsesTable
  audit: AuditTable
  batches: BatchesTable
  users: UsersTable
  sign_ins: SignInsTable
  password_attempts: PasswordAttemptsTable
  api_keys: ApiKeysTable
}

export type Row<T extends keyof Tables> = Selectable<Tables[T]>
export type NewRow<T extends keyof Tables> = Omit<Row<T>, 'id'>

/** Takes an object, so that a column left out of it fails to compile. */
const columnsOf = <T extends keyof Tables>(columns: Record<keyof Tables[T], true>): readonly (keyof Tables[T])[] =>
  Object.keys(columns) as (keyof Tables[T])[]

// Queries name their columns. PostgreSQL refuses to run a prepared statement whose result has changed shape, as one
// that asks for every column does when a newer instance's migration adds one.
export const CODE_COLUMNS = columnsOf<'codes'>({
  id: true,
  group_id: true,
  code: true,
  name: true,
  name_key: true,
  discount_type: true,
  amount_type: true,
  value_hundredths: true,
  amount_cap_poisha: true,
  min_order_poisha: true,
  number_cap: true,
  single_use_cap: true,
  duration_type: true,
  duration_value: true,
  start_date: true,
  expiration_date: true,
  end_time: true,
  companies: true,
  metadata: true,
  status: true,
  usage_count: true,
  is_used: true,
  version: true,
  source: true,
  batch_id: true,
  created_at: true,
  created_by: true,
  updated_at: true,
  updated_by: true,
})

export const ORDER_COLUMNS = columnsOf<'orders'>({
  id: true,
  order_id: true,
  request: true,
  code_id: true,
  redemption_id: true,
  company_id: true,
  marked_company_id: true,
  company_is_number: true,
  amount_poisha: true,
  discount_poisha: true,
  status: true,
  invoices: true,
  reason: true,
  day: true,
  created_at: true,
})
