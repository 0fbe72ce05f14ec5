// Which rows were imported before. A discount is known by its company, its subscription and its code, and not by what
// is left of it: next month's export says "1 left" where this month's said "2", and must not give it again.
import { chunksOf, isAmong, mapYielding, yieldToEventLoop, type Database, type Sql } from '../../db/database'
import type { Row } from '../../db/tables'
import { isDeal, type PlannedDiscount } from './plannedDiscount'

/** A deal has a code of its own each time, so it is known by these. */
const DEAL_TERMS = ['discount_type', 'amount_type', 'value_hundredths', 'amount_cap_poisha', 'combinable'] as const
const DEAL_DETAILS = ['duration_value', 'end_time', 'metadata'] as const

const IMPORTED = ['company_id', 'subscription_id', 'code_id', 'invoice_limit', 'ends_on', 'imported_poisha'] as const

type DealColumns = Pick<Row<'codes'>, (typeof DEAL_TERMS | typeof DEAL_DETAILS)[number]>

interface Keys {
  /** Which discount it is. */
  discount: string
  /** That, and all else that the row said about it. */
  row: string
}

function keysOf(imported: Pick<Row<'redemptions'>, (typeof IMPORTED)[number]>, deal?: DealColumns): Keys {
  const { company_id, subscription_id, code_id, invoice_limit, ends_on, imported_poisha } = imported
  const valuesOf = (columns: readonly (keyof DealColumns)[]): unknown[] => columns.map((column) => deal?.[column])
  // No stored text has a NUL.
  const discount = [company_id, subscription_id, deal ? valuesOf(DEAL_TERMS) : code_id].join('\0')
  return {
    discount,
    row: [discount, invoice_limit, ends_on, imported_poisha, deal && valuesOf(DEAL_DETAILS)].join('\0'),
  }
}

const keysOfPlanned = ({ row, code, givenPoisha }: PlannedDiscount): Keys =>
  keysOf(
    {
      company_id: String(row.company_id),
      subscription_id: row.subscription_id,
      code_id: code.id,
      invoice_limit: row.invoices_left,
      ends_on: row.ends_on,
      imported_poisha: givenPoisha,
    },
    isDeal(code) ? code : undefined,
  )

type Earlier = Keys & { isVoided: boolean }

async function readEarlier(db: Database, from: Sql, companyIds: readonly string[]): Promise<Earlier[]> {
  const earlier: Earlier[] = []
  for (const chunk of chunksOf(companyIds, 5000)) {
    const rows = await from
      .selectFrom('redemptions')
      .select([...IMPORTED, 'status'])
      .where(isAmong(db, 'company_id', chunk))
      .where('imported_poisha', 'is not', null)
      .execute()
    const deals = await from
      .selectFrom('codes')
      .select(['id', ...DEAL_TERMS, ...DEAL_DETAILS])
      .where(isAmong(db, 'id', [...new Set(rows.map(({ code_id }) => code_id))]))
      .where('source', '=', 'api')
      .execute()
    const dealsById = new Map(deals.map((deal) => [deal.id, deal]))
    for (const row of rows)
      earlier.push({ ...keysOf(row, dealsById.get(row.code_id)), isVoided: row.status === 'voided' })
    await yieldToEventLoop()
  }
  return earlier
}

/**
 * The rows to skip. One is a repeat if it is the same as a row that is stored, or is earlier in this list. Each stored
 * row that has no such twin then accounts for one other row of its discount, unless it was voided to be corrected.
 */
export async function findRepeats(
  db: Database,
  from: Sql,
  discounts: readonly PlannedDiscount[],
): Promise<Set<PlannedDiscount>> {
  const earlier = await readEarlier(db, from, [...new Set(discounts.map(({ row }) => String(row.company_id)))])
  const keyed = await mapYielding(discounts, (planned) => ({ planned, keys: keysOfPlanned(planned) }))

  const sentRows = new Set(earlier.length > 0 ? keyed.map(({ keys }) => keys.row) : [])
  const withoutTwin = new Map<string, number>()
  for (const { discount, row, isVoided } of earlier)
    if (!isVoided && !sentRows.has(row)) withoutTwin.set(discount, (withoutTwin.get(discount) ?? 0) + 1)

  const seenRows = new Set(earlier.map(({ row }) => row))
  const repeats = new Set<PlannedDiscount>()
  await mapYielding(keyed, ({ planned, keys: { discount, row } }) => {
    const unmatched = withoutTwin.get(discount) ?? 0
    if (seenRows.has(row)) repeats.add(planned)
    else if (unmatched > 0) {
      repeats.add(planned)
      withoutTwin.set(discount, unmatched - 1)
    }
    seenRows.add(row)
  })
  return repeats
}
