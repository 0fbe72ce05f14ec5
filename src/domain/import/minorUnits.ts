// Most billing systems count money in hundredths, so their 50000 is 500 BDT.
import { isOwnHeading } from './columns'
import { isUnixTime } from './instants'
import { isDateField, isMoneyField, type SheetField } from './layout'
import { columnSource, type Sources } from './sources'
import { foldName } from './spelling'
import { headingOf, valuesIn, type Table } from './table'
import { isTaka, namesMinorUnit } from './units'

/** Headings that give away a billing system's export, whatever their case and spacing. */
const BILLING_HEADINGS = [
  ...['currency_code', 'apply_on', 'period_unit', 'resource_version', 'livemode', 'times_redeemed'],
  ...['enabled_for_checkout', 'maximum_recurring_intervals', 'is_limited_redemptions', 'applies_to_all_plans'],
].map(foldName)

/** A name from an API, such as max_redemptions, amountMoney.amount or validTill. */
const isApiName = (heading: string): boolean => /^[a-z]+([_.][a-z]|[A-Z])[\w.]*$/.test(heading)

function isFromBillingSystem(table: Table, sources: Sources, hasCurrencyColumn: boolean): boolean {
  const hasUnixTimes = table.layout.fields.filter(isDateField).some((field) => {
    const source = columnSource(sources[field.name])
    return source !== undefined && valuesIn(table, source.column).some(isUnixTime)
  })
  return (
    hasUnixTimes ||
    (hasCurrencyColumn && table.headings.some(isApiName)) ||
    table.headings.some((heading) => BILLING_HEADINGS.includes(foldName(heading)))
  )
}

/** Hundredths are whole, though a data tool may add ".0". A number up to 100 is likelier a percentage. */
const couldBeHundredths = (values: string[]): boolean =>
  values.some((text) => /^\d+(\.0)?$/.test(text) && Number(text) > 100)

/** The money fields that could be in hundredths, and whether the file gives reason to ask. */
export function findMinorUnits(
  table: Table,
  sources: Sources,
  hasCurrencyColumn: boolean,
): { fields: SheetField[]; columns: number[]; isLikely: boolean } {
  const money = table.layout.fields.filter(isMoneyField).flatMap((field) => {
    const source = columnSource(sources[field.name])
    if (!source || source.unit === '%' || isTaka(source.unit ?? '')) return []
    const values = valuesIn(table, source.column)
    return values.length > 0 ? { field, column: source.column, heading: headingOf(table, source.column), values } : []
  })
  const named = money.filter(({ heading }) => namesMinorUnit(heading))
  // Stripe's heading, and Stripe counts every amount in minor units.
  const isStripe = money.some(
    ({ heading, values }) => foldName(heading).endsWith('amountoff') && values.some((text) => /^\d+$/.test(text)),
  )
  // Under this project's own names for both the discount and the cap, amounts are in BDT whatever else the file has.
  const hasOwnNames = (['discount_value', 'discount_number_cap'] as const).every((field) =>
    isOwnHeading(table.layout, table.headings[columnSource(sources[field])?.column ?? -1]),
  )
  const isBillingExport =
    money.some(({ values }) => couldBeHundredths(values)) && isFromBillingSystem(table, sources, hasCurrencyColumn)
  const affected = named.length > 0 ? named : money
  return {
    fields: affected.map(({ field }) => field),
    columns: affected.map(({ column }) => column),
    isLikely: named.length > 0 || isStripe || (isBillingExport && !hasOwnNames),
  }
}
