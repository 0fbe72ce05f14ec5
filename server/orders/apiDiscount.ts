import type { CompanyId } from '@/domain/codes/fields'
import { randomCode } from '@/domain/codes/randomCode'
import type { ApiDiscount } from '@/domain/orders/schemas'
import { API_CODE_PREFIX, freshColumns, termColumns, type CodeColumns } from '../codes/codeRows'
import type { AppContext } from '../context'
import { invalid } from '../HttpError'

/** The code that stands for a discount made by API: for one company and one use. */
export function codeForDiscount(ctx: AppContext, discount: ApiDiscount, companyId: CompanyId): CodeColumns {
  const { recurring, cycle_limit: cycles, end_time: endTime } = discount
  if (endTime && new Date(endTime) <= ctx.now)
    throw invalid({ 'discount.end_time': 'The end time must be in the future.' })

  const terms = termColumns({
    name: `Discount for ${companyId}`,
    discount_code: API_CODE_PREFIX + randomCode(16),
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
  })
  return { ...terms, ...freshColumns(ctx, 'api'), end_time: endTime }
}
