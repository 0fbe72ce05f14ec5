import type { DiscountImportPreview, DiscountImportResult } from '@/domain/companies/discountImport'
import { toEnglish } from '@/i18n/format'
import { isMessage } from '@/i18n/message'
import { writeManyCodes } from '../../codeStore/codeTransactions'
import type { AppContext } from '../../context'
import { mapYielding } from '../../db/database'
import { refuse } from '../problems'
import { checkRows, planDiscounts, type RowProblem } from './planDiscounts'
import { storeDiscounts } from './storeDiscounts'

const pathOf = ({ index, field }: RowProblem): string => `discounts.${index}${field && `.${field}`}`

/** Stores every row that is new, or none. Imports take turns, so two at once cannot both find a row to be new. */
export async function importDiscounts(ctx: AppContext, sent: readonly unknown[]): Promise<DiscountImportResult> {
  const rows = await checkRows(sent)
  return writeManyCodes(ctx.db, async (steps) => {
    const { discounts, skipped, problems } = await planDiscounts(ctx, steps.from, rows)
    if (problems.length > 0) refuse(problems.map((problem) => [pathOf(problem), problem.message]))
    if (discounts.length > 0) await storeDiscounts(ctx, steps, discounts)
    return { count: discounts.length, skipped_count: skipped.length }
  })
}

/** What importing these rows would do, with every problem. */
export async function previewDiscounts(ctx: AppContext, sent: readonly unknown[]): Promise<DiscountImportPreview> {
  const { discounts, skipped, problems } = await planDiscounts(ctx, ctx.db.reader, await checkRows(sent))
  return {
    count: discounts.length,
    skipped_count: skipped.length,
    skipped,
    problems: await mapYielding(problems, ({ index, field, message }) => ({
      index,
      field,
      message: toEnglish(message),
      i18n: isMessage(message) ? message : undefined,
    })),
  }
}
