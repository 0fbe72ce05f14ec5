import type { Message } from '../../i18n/message'
import { findQuestions, type Question } from './questions'
import type { Sheet } from './sheet'
import type { Sources } from './sources'

/** What came of reading a spreadsheet, apart from its rows. */
export interface Findings {
  sources: Sources
  /** Until these are settled, nothing may be imported. */
  questions: { missing: string[]; contested: string[]; ambiguousDate?: string }
  asked: Question[]
  /** Each has to be given to a field, or ignored in so many words. */
  restrictingColumns: number[]
  unusedColumns: number[]
  /** What was assumed or left out in the rows. */
  notes: Message[]
}

/** Call it once the rows are read. `required` and `asked` are what this kind of spreadsheet adds. */
export function findingsOf(sheet: Sheet, required: readonly string[], asked: readonly Question[]): Findings {
  const { sources, contested, ambiguousDate, others, notes } = sheet
  return {
    sources,
    questions: {
      missing: required.filter((name) => !sources[name] && !contested.includes(name)),
      contested,
      ambiguousDate,
    },
    asked: [...findQuestions(sheet), ...asked],
    restrictingColumns: others.restricting,
    unusedColumns: others.unused,
    notes: notes.sentences(),
  }
}

export const hasQuestions = ({ questions, asked, restrictingColumns }: Findings): boolean =>
  questions.missing.length + questions.contested.length + restrictingColumns.length > 0 ||
  questions.ambiguousDate !== undefined ||
  asked.some(({ answer }) => !answer)
