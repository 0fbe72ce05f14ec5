import { csvHeader, csvLine } from '../../codes/csv'
import { addMonths } from '../../shared/dateMath'
import { DISCOUNT_LAYOUT } from './discountLayout'

/** A file to fill in, with one example of each kind of row. */
export function discountTemplateCsv(today: string): string {
  const examples: Record<string, unknown>[] = [
    {
      company_id: 'COMP1001',
      company_name: 'Example: invoices left',
      discount_code: 'EXAMPLE30',
      invoices_left: 2,
      given_amount: 1500,
    },
    {
      company_id: 'COMP1002',
      company_name: 'Example: months left',
      discount_code: 'EXAMPLE500',
      ends_on: addMonths(today, 2),
    },
    { company_id: 'COMP1003', company_name: 'Example: a past use', discount_code: 'EXAMPLE20', invoices_left: 0 },
    {
      company_id: 'COMP1004',
      company_name: 'Example: a deal with no code',
      discount_amount_type: 'percentage',
      discount_value: 15,
      recurring: true,
    },
  ]
  const names = DISCOUNT_LAYOUT.fields.map(({ name }) => name)
  return csvHeader(names) + examples.map((example) => csvLine(names.map((name) => example[name]))).join('')
}
