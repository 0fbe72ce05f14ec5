import type { Generated, Selectable } from 'kysely'
import type { Role } from '@/domain/access/roles'
import type { Batch } from '@/domain/campaigns/batch'
import type { Source, Status } from '@/domain/codes/discountCode'
import type { Fullness } from '@/domain/codes/state'
import type { AuditAction } from '@/domain/reports/audit'
import type { CodesTable } from './codesTable'
import type { CompanyTables } from './companyTables'
import type {
  CompanyUsesTable,
  OrderDiscountsTable,
  OrderLinesTable,
  OrdersTable,
  RedemptionsTable,
} from './orderTables'
import type { RefundTables } from './refundTables'
import type { DiscountTotalsTable } from './reportTables'
import type { WebhookTables } from './webhookTables'

// Both databases use the same few types: integers, and text for dates, instants and JSON.
// So no driver ever turns a calendar date into a Date, or an amount into a float.

/** Codes that every filter treats alike. See server/codeStore/groups.ts. */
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
  /** Empty for a user who has no password. */
  password_hash: string
  /** The user's account at the identity provider, from their first single sign-on. */
  sso_issuer: string | null
  sso_subject: string | null
  created_at: string
}

interface SignInsTable {
  token_hash: string
  /** Null for a token that may create the first admin. */
  user_id: number | null
  expires_at: string
}

interface SignInLinksTable extends SignInsTable {
  user_id: number
}

interface SpentSsoStatesTable {
  state_hash: string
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
  last_used_at: string | null
  idempotency_key: string | null
  /** The user who made it, or whose key did. They may have been removed since. Null for the command line. */
  owner_id: number | null
  created_at: string
  created_by: string
}

export interface Tables extends CompanyTables, RefundTables, WebhookTables {
  codes: CodesTable
  code_groups: CodeGroupsTable
  /** Only on SQLite. */
  staged_codes: { id: 1; first_id: number; last_id: number }
  /** Only on SQLite. */
  staged_redemptions: { id: 1; first_id: number; last_id: number; token: string }
  orders: OrdersTable
  order_lines: OrderLinesTable
  order_discounts: OrderDiscountsTable
  redemptions: RedemptionsTable
  company_uses: CompanyUsesTable
  discount_totals: DiscountTotalsTable
  audit: AuditTable
  batches: BatchesTable
  users: UsersTable
  sign_ins: SignInsTable
  sign_in_links: SignInLinksTable
  spent_sso_states: SpentSsoStatesTable
  password_attempts: PasswordAttemptsTable
  api_keys: ApiKeysTable
}

export type Row<T extends keyof Tables> = Selectable<Tables[T]>
export type NewRow<T extends keyof Tables> = Omit<Row<T>, 'id'>
