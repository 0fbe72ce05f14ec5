import { fieldsOf, type Profile } from '../codes/fields'
import { BEFORE_ANY_DATE, type SchemaContext } from '../codes/schema'
import { DEFAULT_TIME_ZONE } from '../shared/calendar'
import { TERM_COLUMNS } from './codeLayout'
import { cellReader } from './readCell'
import { openSheet, type Sheet } from './sheet'
import type { Choices } from './sources'
import { spellingsIn } from './storedCodes'
import type { Table } from './table'

export interface ImportContext {
  today: string
  profile: Profile
  timeZone?: string
  /** The admin may not edit codes, so one that exists is a problem and not a question. */
  isCreateOnly?: boolean
}

export interface CodeSheet extends Sheet {
  today: string
  isCreateOnly: boolean
  schema: SchemaContext
  spellings: string[]
  /** Reads the cells of an export that were edited. A spreadsheet has saved those, and may have damaged them. */
  readEdited: Sheet['read']
  /** Gathers the rows where a limit is 0, for the question about them. */
  zeroLimitRows: Set<number>
  /** Gathers the rows to which the question about earlier uses applies. */
  priorUsageRows: Set<number>
}

export function openCodeSheet(whole: Table, given: Choices, context: ImportContext): CodeSheet {
  const { today, profile, timeZone = DEFAULT_TIME_ZONE, isCreateOnly = false } = context
  // Our own export promises the same terms back, so its caps stay unless the admin says otherwise.
  const choices: Choices = { ...given, priorUsage: given.priorUsage ?? (whole.isExport ? 'ignore' : undefined) }
  const fields = fieldsOf(profile).map((field) => TERM_COLUMNS[field])
  const sheet = openSheet(whole, choices, timeZone, fields)
  return {
    ...sheet,
    today,
    isCreateOnly,
    schema: { today: BEFORE_ANY_DATE, profile, memory: new Map() },
    spellings: spellingsIn(sheet),
    readEdited: cellReader({ ...sheet.conventions, isExport: false }),
    zeroLimitRows: new Set(),
    priorUsageRows: new Set(),
  }
}
