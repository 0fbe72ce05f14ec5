import type { DiscountCode, Source } from '@/domain/codes/discountCode'
import type { CodeTerms, CompanyId } from '@/domain/codes/fields'
import { foldText } from '@/domain/codes/listQuery'
import { lengthOf, type Offer } from '@/domain/orders/offer'
import { fromHundredths, toHundredths, toHundredthsOrNull } from '@/domain/shared/money'
import type { AppContext } from '../context'
import type { PricingRow } from '../db/columns'
import type { NewRow, Row } from '../db/tables'

export type StoredCode = Required<DiscountCode> & { id: number }
/** A code's row before it is given a group. */
export type CodeColumns = Omit<NewRow<'codes'>, 'group_id'>

export const API_CODE_PREFIX = 'excode_'

const toBdt = (poisha: number | null): number | null => (poisha === null ? null : fromHundredths(poisha))

export const displayCode = ({ code, source }: Pick<Row<'codes'>, 'code' | 'source'>): string =>
  source === 'api' ? API_CODE_PREFIX + code.slice(API_CODE_PREFIX.length) : code

export const isHeld = ({ held_until }: Pick<CodeColumns, 'held_until'>, now: Date): boolean =>
  held_until !== null && held_until > now.toISOString()

export const toCode = (row: CodeColumns & { id: number }, now: Date): StoredCode => ({
  id: row.id,
  name: row.name,
  discount_code: displayCode(row),
  discount_type: row.discount_type,
  discount_amount_type: row.amount_type,
  discount_value: fromHundredths(row.value_hundredths),
  discount_amount_cap: toBdt(row.amount_cap_poisha),
  discount_number_cap: row.number_cap,
  single_use_cap: row.single_use_cap,
  duration_type: row.duration_type,
  duration_value: row.duration_value,
  expiration_date: row.expiration_date,
  companies: JSON.parse(row.companies) as CompanyId[],
  status: row.status,
  start_date: row.start_date,
  min_order_amount: toBdt(row.min_order_poisha),
  metadata: JSON.parse(row.metadata) as Record<string, string>,
  plans: JSON.parse(row.plans) as string[],
  first_order_only: row.first_order_only === 1,
  budget_amount: toBdt(row.budget_poisha),
  combinable: row.combinable === 1,
  end_time: row.end_time,
  usage_count: row.usage_count,
  is_used: row.is_used === 1,
  is_held: isHeld(row, now),
  given_amount: fromHundredths(row.given_poisha),
  version: row.version,
  source: row.source,
  batch_id: row.batch_id,
  created_at: row.created_at,
  created_by: row.created_by,
  updated_at: row.updated_at ?? row.created_at,
  updated_by: row.updated_by ?? row.created_by,
})

export const toOffer = (row: PricingRow): Offer => ({
  codeId: row.id,
  code: displayCode(row),
  isFixed: row.amount_type === 'fixed',
  value: row.value_hundredths,
  capPoisha: row.amount_cap_poisha,
  plans: JSON.parse(row.plans) as string[],
  isCombinable: row.combinable === 1,
  endTime: row.end_time,
  isActive: row.status === 'Active',
  startDate: row.start_date,
  expirationDate: row.expiration_date,
  companies: JSON.parse(row.companies) as CompanyId[],
  isFirstOrderOnly: row.first_order_only === 1,
  minimumPoisha: row.min_order_poisha,
  usesPerCompany: row.single_use_cap,
  companyCap: row.number_cap,
  budgetPoisha: row.budget_poisha,
  ...lengthOf(row),
})

type History =
  | 'end_time'
  | 'usage_count'
  | 'is_used'
  | 'given_poisha'
  | 'held_until'
  | 'version'
  | 'source'
  | 'batch_id'
  | `${'created' | 'updated'}_${'at' | 'by'}`

export const termColumns = (terms: CodeTerms): Omit<CodeColumns, History> => ({
  code: terms.discount_code.toUpperCase(),
  name: terms.name,
  name_key: foldText(terms.name),
  discount_type: terms.discount_type,
  amount_type: terms.discount_amount_type,
  value_hundredths: toHundredths(terms.discount_value),
  amount_cap_poisha: toHundredthsOrNull(terms.discount_amount_cap),
  min_order_poisha: toHundredthsOrNull(terms.min_order_amount),
  number_cap: terms.discount_number_cap,
  single_use_cap: terms.single_use_cap,
  duration_type: terms.duration_type,
  duration_value: terms.duration_value,
  start_date: terms.start_date ?? null,
  expiration_date: terms.expiration_date,
  companies: JSON.stringify(terms.companies),
  metadata: JSON.stringify(terms.metadata ?? {}),
  plans: JSON.stringify(terms.plans ?? []),
  first_order_only: terms.first_order_only ? 1 : 0,
  budget_poisha: toHundredthsOrNull(terms.budget_amount),
  combinable: terms.combinable ? 1 : 0,
  status: terms.status,
})

/** The columns that every code made in this call starts with. */
export const freshColumns = ({ now, actor }: AppContext, source: Source): Pick<CodeColumns, History> => ({
  end_time: null,
  usage_count: 0,
  is_used: 0,
  given_poisha: 0,
  held_until: null,
  version: 1,
  source,
  batch_id: null,
  created_at: now.toISOString(),
  created_by: actor.label,
  updated_at: null,
  updated_by: null,
})

export const editStamp = ({ now, actor }: AppContext): Pick<CodeColumns, 'updated_at' | 'updated_by'> => ({
  updated_at: now.toISOString(),
  updated_by: actor.label,
})

/** The row of one of many new codes. `insertCodes` fills in its id and its group. */
export const newRow = (terms: CodeTerms, fresh: Pick<CodeColumns, History>): Row<'codes'> => ({
  id: 0,
  group_id: 0,
  ...termColumns(terms),
  ...fresh,
})
