import { termsOf } from '@/domain/codes/discountCode'
import type { CodeTerms, CompanyId } from '@/domain/codes/fields'
import { randomCode } from '@/domain/codes/randomCode'
import type { ApiDiscount } from '@/domain/orders/schemas'
import type { PricingContext } from '@/domain/orders/pricingContext'
import { changesBetween } from '@/domain/reports/audit'
import { recordAudit } from '../audit/audit'
import { API_CODE_PREFIX, freshColumns, termColumns, toCode, toOffer, type CodeColumns } from '../codeStore/codeRows'
import { insertCode } from '../codeStore/codeStore'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import type { Row } from '../db/tables'
import { invalid } from '../HttpError'

export const newApiCodeText = (): string => (API_CODE_PREFIX + randomCode(16)).toUpperCase()

/** The terms of the code that stands for a discount made by API: for one company and one use. */
export function apiCodeTerms(discount: ApiDiscount, companyId: CompanyId, text: string): CodeTerms {
  const { recurring, cycle_limit: cycles } = discount
  return {
    name: `Discount for ${companyId}`,
    discount_code: text,
    discount_type: recurring ? 'introductory_period' : 'onboarding',
    discount_amount_type: discount.discount_amount_type,
    discount_value: discount.discount_value,
    discount_amount_cap: discount.discount_amount_type === 'fixed' ? null : discount.discount_amount_cap,
    discount_number_cap: 1,
    single_use_cap: 1,
    duration_type: cycles ? 'invoices' : null,
    duration_value: cycles,
    expiration_date: null,
    companies: [companyId],
    status: 'Active',
    metadata: discount.metadata,
    combinable: discount.combinable,
  }
}

function apiCodeColumns(ctx: AppContext, discount: ApiDiscount, companyId: CompanyId, text: string): CodeColumns {
  const terms = termColumns(apiCodeTerms(discount, companyId, text))
  return { ...terms, ...freshColumns(ctx, 'api'), end_time: discount.end_time }
}

/** The code for a discount that starts now, and so cannot have ended. */
export function codeForDiscount(ctx: AppContext, discount: ApiDiscount, companyId: CompanyId): CodeColumns {
  if (discount.end_time && new Date(discount.end_time) <= ctx.now)
    throw invalid({ 'discount.end_time': 'The end time must be in the future.' })
  return apiCodeColumns(ctx, discount, companyId, newApiCodeText())
}

const PRICE_TERMS = [
  'discount_type',
  'amount_type',
  'value_hundredths',
  'amount_cap_poisha',
  'duration_value',
  'end_time',
  'combinable',
] as const

/** Whether the code gives what this discount would. Its metadata plays no part. */
export function hasTermsOf(ctx: AppContext, code: Row<'codes'>, discount: ApiDiscount): boolean {
  const asked = apiCodeColumns(ctx, discount, '', code.code)
  return PRICE_TERMS.every((column) => code[column] === asked[column])
}

/**
 * Adds the code to those that the order redeems. Ids decide which code is older, so until it is stored it has the
 * highest.
 */
export function withApiCode(pricingContext: PricingContext, code: CodeColumns & { id?: number }): PricingContext {
  const offer = toOffer({ id: Number.MAX_SAFE_INTEGER, ...code })
  const untouched = { code: offer.code, offer, taken: { uses: 0, companies: 0, poisha: 0 } }
  return { ...pricingContext, newCodes: [...pricingContext.newCodes, untouched] }
}

/** If its order is applied at once, the code is inserted as already used, which spares moving it to another group. */
export async function storeApiCode(
  ctx: AppContext,
  tx: Sql,
  columns: CodeColumns,
  isUsed: boolean,
): Promise<Row<'codes'>> {
  const row = await insertCode(ctx.db, tx, isUsed ? { ...columns, usage_count: 1, is_used: 1 } : columns)
  const code = toCode(row, ctx.now)
  const changes = changesBetween(undefined, { ...termsOf(code), end_time: row.end_time })
  await recordAudit(ctx, tx, {
    action: 'created',
    audience: 'code',
    codeId: row.id,
    subject: code.discount_code,
    changes,
  })
  return row
}
