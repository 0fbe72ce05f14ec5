import type { KeyOf, Localizable, Message, Values } from '../../i18n/message'
import type english from '../../locales/en/importRows'
import { importMessage, rowNumber } from './messages'

const MOST_ROWS_NAMED = 20

export function listOfRows(numbers: readonly number[]): Localizable {
  const rows = numbers.slice(0, MOST_ROWS_NAMED).map(rowNumber)
  const more = numbers.length - rows.length
  return more > 0 ? importMessage('importRow.andMore', { rows, more }) : rows
}

type KindOf<Key> = Key extends `importNote.${infer Kind}` ? Kind : never

type NoteKind = KindOf<KeyOf<typeof english>>

/** Gathers what was assumed or left out, so that each thing is said once with its rows. */
export class RowNotes {
  private notes = new Map<string, { kind: NoteKind; values: Values; rows: number[] }>()

  add(kind: NoteKind, row: number, values: Values = {}): void {
    const key = kind + JSON.stringify(values)
    const note = this.notes.get(key) ?? { kind, values, rows: [] }
    if (note.rows.at(-1) !== row) note.rows.push(row)
    this.notes.set(key, note)
  }

  sentences(): Message[] {
    return Array.from(this.notes.values(), ({ kind, values, rows }) =>
      importMessage(`importNote.${kind}`, { ...values, rows: listOfRows(rows) }),
    )
  }
}
