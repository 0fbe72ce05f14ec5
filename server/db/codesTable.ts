import type { Generated } from 'kysely'
import type { AmountType, DurationType, Source, Status } from '@/domain/codes/discountCode'
import { columnsOf } from './columns'
import type { Flag } from './tables'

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
  /** Taken off applied orders. */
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
  plans: true,
  first_order_only: true,
  budget_poisha: true,
  combinable: true,
  status: true,
  usage_count: true,
  is_used: true,
  given_poisha: true,
  held_until: true,
  version: true,
  source: true,
  batch_id: true,
  created_at: true,
  created_by: true,
  updated_at: true,
  updated_by: true,
})
