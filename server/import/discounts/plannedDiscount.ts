import type { ImportedDiscount } from '@/domain/companies/discountImport'
import { lengthOf } from '@/domain/orders/offer'
import type { Length } from '@/domain/orders/periods'
import type { Row } from '../../db/tables'

/** What an import needs of a code that a row names: how long it runs, and what decides its group. */
export const NAMED_CODE_COLUMNS = [
  'id',
  'code',
  'version',
  'duration_type',
  'duration_value',
  'discount_type',
  'source',
  'batch_id',
  'status',
  'start_date',
  'expiration_date',
  'usage_count',
  'number_cap',
  'given_poisha',
  'budget_poisha',
] as const

export type NamedCode = Pick<Row<'codes'>, (typeof NAMED_CODE_COLUMNS)[number]>

/** The code that is to be made for a row with terms of its own. It gets its id and its text when it is stored. */
export type Deal = Row<'codes'>

export interface PlannedDiscount {
  /** Its place in the list that was sent. */
  index: number
  row: ImportedDiscount
  /** Rows that name the same code share this object. */
  code: NamedCode | Deal
  givenPoisha: number
}

export const isDeal = (code: NamedCode | Deal): code is Deal => code.source === 'api'

/** A deal's end time is left out: it plays no part in what is stored. */
export const lengthOfCode = (code: NamedCode): Length => ({ ...lengthOf(code), endTime: null })
