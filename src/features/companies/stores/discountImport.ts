import { defineStore } from 'pinia'
import { markRaw } from 'vue'
import { failedWith } from '@/api/ApiError'
import type { DiscountImportResult } from '@/domain/companies/discountImport'
import { DISCOUNT_LAYOUT } from '@/domain/import/discounts/discountLayout'
import type { DiscountSession } from '@/domain/import/discounts/DiscountSession'
import type { DiscountRow } from '@/domain/import/discounts/interpretDiscount'
import type { SheetOutline } from '@/domain/import/SheetSession'
import type { Choices } from '@/domain/import/sources'
import { connectTo, findExisting, withWorkerRequests, useSheetImport } from '@/features/import'
import { useBackendStore } from '@/ui/stores/backend'
import { importDiscounts, previewDiscountImport } from '../api/importDiscounts'
import DiscountThread from './discountImport.worker?worker'

export interface DiscountImportReport extends DiscountImportResult {
  /** The rows with problems that the admin chose to go without. */
  leftOut?: { count: number; csv: string }
}

/** The import of running discounts that is in progress. */
export const useDiscountImportStore = defineStore('discount-desk:discountImport', () => {
  const backend = useBackendStore()
  const { sheet, ask } = useSheetImport<DiscountRow, DiscountSession, SheetOutline>(
    () => connectTo(new DiscountThread()),
    interpret,
  )

  function interpret(choices: Choices): Promise<SheetOutline> {
    const clock = { today: backend.today, timeZone: backend.timeZone }
    return withWorkerRequests((toWorker) =>
      ask((session) => session.interpret(choices, clock, toWorker(findExisting), toWorker(previewDiscountImport))),
    )
  }

  /** After a lost reply it can be called again, because the server skips the rows that it has. */
  async function commit(): Promise<DiscountImportReport> {
    const count = sheet.outline.value?.bad ?? 0
    const leftOut = count > 0 ? { count, csv: await sheet.badRowsCsv() } : undefined
    try {
      return { ...(await importDiscounts(await ask((session) => session.requestJson()))), leftOut }
    } catch (error) {
      // A code may have been changed or deleted since the preview.
      if (failedWith(error, 'refused')) void sheet.check()
      throw error
    }
  }

  return { ...sheet, layout: markRaw(DISCOUNT_LAYOUT), fields: markRaw(DISCOUNT_LAYOUT.fields), commit }
})
