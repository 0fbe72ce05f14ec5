import type { KeyOf, Localizable, Message } from '../../../i18n/message'
import type english from '../../../locales/en/discountSheet'
import { findingsOf, type Findings } from '../findings'
import { columnName } from '../messages'
import { listOfRows } from '../notes'
import type { Question } from '../questions'
import { isBad, isReady, openSheet, type Sheet } from '../sheet'
import { columnSource } from '../sources'
import { StoredCodes, spellingsIn, type FindStored } from '../storedCodes'
import type { Table } from '../table'
import type { DiscountChoices } from './endDates'
import { columnOf, interpretDiscount, type DiscountBody, type DiscountRow } from './interpretDiscount'
import { sheetMessage } from './messages'

/** What only the server knows of some rows, by their index. */
export interface Verdict {
  skipped: number[]
  problems: { index: number; field: string; message: Localizable }[]
}

export interface DiscountBackend {
  today: string
  timeZone: string
  findStored: FindStored
  /** Checks rows as an import would, and stores nothing. */
  check: (bodies: DiscountBody[]) => Promise<Verdict>
}

export interface DiscountInterpretation extends Findings {
  rows: DiscountRow[]
}

/** `ends_on` is the first day that is not covered, but a person's “Ends On” or “End Date” is as often the last that is. */
function askOfEndDates({ table, sources, choices }: Sheet, rows: readonly DiscountRow[]): Question[] {
  const { endDates: answer } = choices as DiscountChoices
  const column = columnSource(sources.ends_on)?.column
  const heading = column === undefined ? undefined : table.headings[column]
  if (!rows.some(({ body }) => body.ends_on) || (!answer && heading === 'ends_on')) return []
  const name = column === undefined ? sheetMessage('discountSheet.ends_on') : columnName(table.headings, column)
  const text = sheetMessage('discountSheet.endDatesQuestion', { column: name })
  return [{ topic: 'endDates', text, answer }]
}

const noteOn = (key: KeyOf<typeof english>, rows: readonly DiscountRow[]): Message[] =>
  rows.length > 0 ? [sheetMessage(key, { rows: listOfRows(rows.map(({ number }) => number)) })] : []

/** What the admin may not have meant, although the rules accept it. */
function doubtsAbout(rows: readonly DiscountRow[], today: string): Message[] {
  const doubts: [key: KeyOf<typeof english>, applies: (body: DiscountBody) => unknown][] = [
    ['discountSheet.allLeft', (body) => body.discount_code && body.invoices_left === undefined && !body.ends_on],
    ['discountSheet.alreadyEnded', (body) => body.ends_on && body.ends_on <= today],
    ['discountSheet.idsLikeNames', (body) => /\s/.test(body.company_id ?? '')],
  ]
  const ready = rows.filter(isReady)
  return doubts.flatMap(([key, applies]) =>
    noteOn(
      key,
      ready.filter(({ body }) => applies(body)),
    ),
  )
}

async function addVerdict(rows: readonly DiscountRow[], { check }: DiscountBackend): Promise<void> {
  const sound = rows.filter((row) => !isBad(row))
  if (sound.length === 0) return
  const { skipped, problems } = await check(sound.map(({ body }) => body))
  for (const index of skipped) Object.assign(sound[index] ?? {}, { isIdle: true })
  for (const { index, field, message } of problems)
    Object.assign(sound[index]?.problems ?? {}, { [columnOf(field)]: message })
}

/** Understands each row as a discount that a company has, and has the server check it. */
export async function interpretDiscounts(
  whole: Table,
  choices: DiscountChoices,
  backend: DiscountBackend,
): Promise<DiscountInterpretation> {
  const sheet = openSheet(whole, choices, backend.timeZone)
  const { table, sources, others } = sheet
  // A count of uses lowers no cap here. It may well say how much of a discount is gone, so it is not passed over.
  if (others.usage !== undefined) for (const columns of [others.restricting, others.unused]) columns.push(others.usage)

  const storedCodes = await new StoredCodes().load(spellingsIn(sheet), backend.findStored)
  const rows = table.rows.map((row) => interpretDiscount(row, sheet, storedCodes))
  const required = sources.discount_value ? ['company_id'] : ['company_id', 'discount_code']
  const findings = findingsOf(sheet, required, askOfEndDates(sheet, rows))
  await addVerdict(rows, backend)
  const skipped = noteOn(
    'discountSheet.skipped',
    rows.filter(({ isIdle }) => isIdle),
  )
  return { ...findings, notes: [...findings.notes, ...skipped, ...doubtsAbout(rows, backend.today)], rows }
}
