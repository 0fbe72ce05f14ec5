import type { Generated } from 'kysely'
import type { AmountType, DurationType, Source, Status } from '@/domain/codes/discountCode'
import type { Flag } from './flag'

export interface CodesTable {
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
  plans: string
  first_order_only: Flag
  budget_poisha: number | null
  combinable: Flag
  status: Status
  usage_count: number
  is_used: Flag
  /** Taken off applied orders, less refunds, plus what imported discounts gave before. */
  given_poisha: number
  /** When its last hold lapses. Null once it is known to have none. */
  held_until: string | null
  version: number
  source: Source
  batch_id: number | null
  created_at: string
  created_by: string
  updated_at: string | null
  updated_by: string | null
}
