import { messagesOf, type Localizable } from '../../i18n/message'
import common from '../../locales/en/common'
import errors from '../../locales/en/errors'
import importFile from '../../locales/en/importFile'
import importQuestions from '../../locales/en/importQuestions'
import importRows from '../../locales/en/importRows'
import importUpdates from '../../locales/en/importUpdates'
import reading from '../../locales/en/reading'
import rules from '../../locales/en/rules'

/** It has every catalogue that the worker speaks from, because the page needs their English too. */
export const importMessage = messagesOf(
  importFile,
  importRows,
  importQuestions,
  importUpdates,
  reading,
  rules,
  errors,
  common,
)

/** In the language's digits but never grouped, as in a spreadsheet's margin. A list of rows has commas of its own. */
export const rowNumber = (row: number): Localizable => ({ ungrouped: row })

export const columnName = (headings: readonly string[], column: number): Localizable =>
  headings[column] || importMessage('importQuestion.columnNumber', { column: column + 1 })
