import { DISCOUNT_LAYOUT } from '@/domain/import/discounts/discountLayout'
import type { DiscountChoices } from '@/domain/import/discounts/endDates'
import { interpretDiscounts } from '@/domain/import/discounts/interpretDiscounts'
import { isReady } from '@/domain/import/sheet'
import { importDiscounts, previewDiscounts } from '../import/discounts/importDiscounts'
import { findExistingCodes } from '../import/findExisting'
import { assertExists } from '../node/services'
import { storageOf, withDatabase } from './options'
import { assertReady, counted, openSheetFile, printJsonList, type SheetOptions } from './sheetFile'

export type DiscountImportOptions = SheetOptions & Pick<DiscountChoices, 'endDates'>

export async function importDiscountFile(path: string, options: DiscountImportOptions): Promise<void> {
  const file = await openSheetFile(path, options, DISCOUNT_LAYOUT)
  assertExists(storageOf(options))
  await withDatabase(options, async (ctx) => {
    const interpretation = await interpretDiscounts(file.whole, file.choices, {
      today: ctx.today,
      timeZone: options.timeZone,
      findStored: (spellings) => findExistingCodes(ctx, spellings),
      check: (bodies) => previewDiscounts(ctx, bodies),
    })
    assertReady(file, interpretation)
    const { rows } = interpretation
    if (options.dryRun) return printJsonList(rows.filter(isReady), ({ body }) => body)

    const { count, skipped_count: skipped } = await importDiscounts(
      ctx,
      rows.map(({ body }) => body),
    )
    const others = skipped > 0 ? ` Skipped ${counted(skipped, 'row')}, imported before or repeated.` : ''
    console.log(`Imported ${counted(count, 'discount')}.${others}`)
  })
}
