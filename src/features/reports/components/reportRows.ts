import type { RouteLocationRaw } from 'vue-router'
import { companyLabel } from '@/domain/companies/companyLabel'
import type { REPORTED_AS } from '@/domain/orders/orderListFilter'
import {
  rangeOfRow,
  type Grouping,
  type ReportFigures,
  type ReportQuery,
  type ReportRow,
} from '@/domain/reports/discounts'
import { locale, localize } from '@/i18n'
import { messagesOf, tabularBdt } from '@/i18n/message'
import reports from '@/locales/en/reports'

const message = messagesOf(reports)

export const monthLabel = (month: string): string =>
  new Date(`${month}-01`).toLocaleDateString(locale.value, {
    month: locale.value === 'en' ? 'short' : 'long',
    year: 'numeric',
    timeZone: 'UTC',
  })

export function rowLabel(
  by: Grouping,
  { key, name, company_name }: Pick<ReportRow, 'key' | 'name' | 'company_name'>,
): string {
  if (key === null) return localize(message(by === 'batch' ? 'report.noBatch' : 'report.noPlan'))
  if (by === 'day') return localize({ date: String(key) })
  if (by === 'month') return monthLabel(String(key))
  if (by === 'company') return companyLabel(key, company_name)
  return (by === 'batch' && name) || String(key)
}

export const figureText = (figures: ReportFigures, figure: keyof ReportFigures): string =>
  localize(figure === 'orders' ? { grouped: figures.orders } : tabularBdt(figures[figure]))

const ORDERS_COUNTED: Record<keyof ReportFigures, (typeof REPORTED_AS)[number]> = {
  orders: 'given',
  amount: 'given',
  discount_amount: 'given',
  voided_amount: 'voided',
  refunded_amount: 'refunded',
  net_amount: 'either',
}

/** The orders behind a figure of one row, or of the whole report. */
export function ordersBehind(query: ReportQuery, figure: keyof ReportFigures, row?: ReportRow): RouteLocationRaw {
  const key = row?.key ?? undefined
  const filters: Partial<Record<Grouping, object>> = {
    code: { code_id: row?.code_id },
    batch: row?.key === null ? { without: 'batch' } : { batch_id: key },
    company: { company_id: key },
    plan: row?.key === null ? { without: 'plan' } : { plan: key },
  }
  const { from, to } = row ? rangeOfRow(query, row) : query
  return { path: '/orders', query: { ...filters[query.by], in_report: ORDERS_COUNTED[figure], from, to } }
}
