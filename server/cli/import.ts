import { existsSync } from 'node:fs'
import { CODE_LAYOUT } from '@/domain/import/codeLayout'
import { openCodeSheet } from '@/domain/import/codeSheet'
import { bodyOf, interpretCodes, updateOf, type ImportedRow, type Interpretation } from '@/domain/import/interpret'
import { isReady } from '@/domain/import/sheet'
import { StoredCodes } from '@/domain/import/storedCodes'
import { changesBetween } from '@/domain/reports/audit'
import { dateIn } from '@/domain/shared/calendar'
import type { AppContext } from '../context'
import { findExistingCodes } from '../import/findExisting'
import { importCodes } from '../import/importCodes'
import { updateCodes } from '../import/updateCodes'
import { assertExists, sqliteFile } from '../node/services'
import { storageOf, withDatabase } from './options'
import { assertReady, counted, openSheetFile, printJsonList, type SheetFile, type SheetOptions } from './sheetFile'

export interface ImportOptions extends SheetOptions {
  allowExpired?: boolean
}

const MOST_EXISTING_NAMED = 5
const MOST_CHANGES_LISTED = 100
const LONGEST_VALUE_SHOWN = 200

/** With no database, no code exists yet. */
async function readCodes(file: SheetFile, timeZone: string, ctx?: AppContext): Promise<Interpretation> {
  const sheet = openCodeSheet(file.whole, file.choices, {
    today: dateIn(timeZone, new Date()),
    profile: 'full',
    timeZone,
  })
  const stored = new StoredCodes()
  if (ctx) await stored.load(sheet.spellings, (spellings) => findExistingCodes(ctx, spellings))
  const interpretation = interpretCodes(sheet, stored)
  const existing = interpretation.rows.filter(({ isUndecided }) => isUndecided).slice(0, MOST_EXISTING_NAMED)
  const details = existing.map(
    ({ number, terms }) =>
      `row ${number}, discount_code ${JSON.stringify(terms.discount_code)}: This code already exists.`,
  )
  assertReady(file, interpretation, details)
  return interpretation
}

function printDryRun({ rows, sources }: Interpretation): Promise<void> {
  return printJsonList(rows.filter(isReady), (row) =>
    row.change
      ? { discount_code: row.terms.discount_code, changes: changesBetween(row.stored, row.change) }
      : bodyOf(row, sources),
  )
}

function printChanges(changed: readonly ImportedRow[]): void {
  const shown = (value: unknown): string =>
    JSON.stringify(value).replace(new RegExp(`(?<=^.{${LONGEST_VALUE_SHOWN}}).+`, 'u'), '…')
  for (const { terms, stored, change } of changed.slice(0, MOST_CHANGES_LISTED))
    for (const [field, { old, new: next }] of Object.entries(changesBetween(stored, change)))
      console.log(`${terms.discount_code} ${field}: ${shown(old)} -> ${shown(next)}`)
  if (changed.length > MOST_CHANGES_LISTED)
    console.log(`and ${counted(changed.length - MOST_CHANGES_LISTED, 'more code')}`)
}

async function store(ctx: AppContext, { rows, sources }: Interpretation, options: ImportOptions): Promise<void> {
  const { allowExpired = false, existing } = options
  const ready = rows.filter(isReady)
  const codes = ready.filter(({ change }) => !change).map((row) => bodyOf(row, sources))
  const changed = ready.filter(({ change }) => change)
  if (changed.length > 0) await updateCodes(ctx, { codes, updates: changed.map(updateOf), allowExpired })
  else if (codes.length > 0) await importCodes(ctx, codes, allowExpired)

  printChanges(changed)
  const idle = counted(rows.length - ready.length, 'code')
  const others = {
    skip: ` Skipped ${idle} that already existed.`,
    update: ` Updated ${counted(changed.length, 'code')}, and left ${idle} unchanged.`,
  }
  console.log(`Imported ${counted(codes.length, 'code')}.${existing ? others[existing] : ''}`)
}

export async function importFile(path: string, options: ImportOptions): Promise<void> {
  const { timeZone, dryRun, existing } = options
  const file = await openSheetFile(path, options, CODE_LAYOUT)
  if (dryRun && !existing) return printDryRun(await readCodes(file, timeZone))

  const storage = storageOf(options)
  if (dryRun) assertExists(storage)
  // A file with problems must not leave a new, empty database behind.
  const isFirst = !storage.databaseUrl && !existsSync(sqliteFile(storage))
  const checked = isFirst ? await readCodes(file, timeZone) : undefined
  await withDatabase(options, async (ctx) => {
    const interpretation = checked ?? (await readCodes(file, timeZone, ctx))
    await (dryRun ? printDryRun(interpretation) : store(ctx, interpretation, options))
  })
}
