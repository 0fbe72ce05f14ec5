import { formatCount } from '../shared/money'

const MOST_ROWS_NAMED = 20

export function listOfRows(numbers: readonly number[]): string {
  const named = numbers.slice(0, MOST_ROWS_NAMED).join(', ')
  return numbers.length > MOST_ROWS_NAMED ? `${named}… (+${formatCount(numbers.length - MOST_ROWS_NAMED)})` : named
}

/** Each takes the rows that it is about, and a field's label or a time zone. */
const NOTES = {
  capDropped: (rows: string) =>
    `An amount cap applies only to a percentage, so it was left out of these rows: ${rows}.`,
  durationDropped: (rows: string) =>
    `A duration applies only to an introductory period, so it was left out of these rows: ${rows}.`,
  rounded: (rows: string, field: string) =>
    `${field} was read as the spreadsheet shows it, which is not exactly what the cell holds, in these rows: ${rows}.`,
  localCurrency: (rows: string, field: string) =>
    `${field} has a format that shows the currency of whichever computer opens the file. It was read as BDT in these rows: ${rows}.`,
  negative: (rows: string) => `A negative discount was read as that much off, in these rows: ${rows}.`,
  otherZone: (rows: string, zone: string) =>
    `A time from another zone falls on a different day in ${zone}. That day was taken in these rows: ${rows}.`,
  usageIgnored: (rows: string) =>
    `Earlier uses are not carried over, so the codes in these rows can be used up to their whole cap again: ${rows}.`,
  longCompanies: (rows: string) =>
    `If a spreadsheet has saved this file, it may have cut the list of companies in these rows: ${rows}.`,
}

export type NoteKind = keyof typeof NOTES

/** Gathers what was assumed or left out, so that each thing is said once with its rows. */
export class RowNotes {
  private notes = new Map<string, { kind: NoteKind; subject: string; rows: number[] }>()

  add(kind: NoteKind, row: number, subject = ''): void {
    const note = this.notes.get(kind + subject) ?? { kind, subject, rows: [] }
    if (note.rows.at(-1) !== row) note.rows.push(row)
    this.notes.set(kind + subject, note)
  }

  sentences(): string[] {
    return Array.from(this.notes.values(), ({ kind, subject, rows }) => NOTES[kind](listOfRows(rows), subject))
  }
}
