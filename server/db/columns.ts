import type { Row, Tables } from './tables'

/** Takes an object, so that a column left out of it fails to compile. */
export const columnsOf = <T extends keyof Tables>(
  columns: Record<keyof Tables[T], true>,
): readonly (keyof Tables[T])[] => Object.keys(columns) as (keyof Tables[T])[]

// Queries name their columns. PostgreSQL refuses to run a prepared statement whose result has changed shape, as one
// that asks for every column does when a newer instance's migration adds one.

export const ORDER_COLUMNS = columnsOf<'orders'>({
  id: true,
  order_id: true,
  company_id: true,
  marked_company_id: true,
  company_is_number: true,
  subscription_id: true,
  date: true,
  period_start: true,
  period_months: true,
  first_order: true,
  mid_cycle: true,
  cycle_order_pk: true,
  amount_poisha: true,
  discount_poisha: true,
  status: true,
  hold_until: true,
  applied_at: true,
  voided_on: true,
  created_at: true,
  skipped: true,
  request: true,
})

export const LINE_COLUMNS = columnsOf<'order_lines'>({
  order_pk: true,
  position: true,
  line_id: true,
  plan: true,
  amount_poisha: true,
  discount_poisha: true,
})

export const DISCOUNT_COLUMNS = columnsOf<'order_discounts'>({
  order_pk: true,
  position: true,
  redemption_id: true,
  code_id: true,
  discount_code: true,
  company_id: true,
  is_claim: true,
  spends: true,
  covered_months: true,
  order_poisha: true,
  discount_poisha: true,
  shares: true,
  counted_on: true,
  held_until: true,
})

export const REDEMPTION_COLUMNS = columnsOf<'redemptions'>({
  id: true,
  code_id: true,
  discount_code: true,
  company_id: true,
  marked_company_id: true,
  company_is_number: true,
  subscription_id: true,
  order_pk: true,
  status: true,
  invoices: true,
  starts_on: true,
  runs_until: true,
  cancelled_at: true,
  imported_poisha: true,
  invoice_limit: true,
  ends_on: true,
  day: true,
  created_at: true,
})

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

/** The part of a code that pricing reads. A quote selects only these, which makes it about a tenth quicker. */
export const PRICING_COLUMNS = [
  'id',
  'code',
  'source',
  'status',
  'discount_type',
  'amount_type',
  'value_hundredths',
  'amount_cap_poisha',
  'min_order_poisha',
  'number_cap',
  'single_use_cap',
  'duration_type',
  'duration_value',
  'start_date',
  'expiration_date',
  'end_time',
  'companies',
  'plans',
  'first_order_only',
  'budget_poisha',
  'combinable',
  'usage_count',
  'given_poisha',
  'held_until',
  'batch_id',
] as const

export type PricingRow = Pick<Row<'codes'>, (typeof PRICING_COLUMNS)[number]>
