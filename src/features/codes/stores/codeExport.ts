import { defineStore } from 'pinia'
import { failedWith } from '@/api/ApiError'
import { codeColumns, codesCsv } from '@/domain/codes/csv'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { sortCodes } from '@/domain/codes/listQuery'
import { useBackendStore } from '@/ui/stores/backend'
import { listCodes } from '../api/discountCodes'
import { exportCodes } from '../api/exportCodes'
import { loadSelectedCodes, type SelectedCodes } from '../api/selectedCodes'
import { useDiscountCodeStore } from './discountCodes'

/** Exports codes as CSV. The bundled server writes the file for a filter; otherwise the browser does. */
export const useCodeExportStore = defineStore('discount-desk:codeExport', () => {
  const backend = useBackendStore()
  const store = useDiscountCodeStore()

  /** The selected codes as they are now, without any that have since been deleted. */
  async function reloadCodes(selected: SelectedCodes): Promise<DiscountCode[]> {
    if ('filter' in selected) return loadSelectedCodes(selected, backend.today)
    if (backend.isFull || store.loaded?.partial) {
      const skipIfDeleted = (error: unknown): [] | Promise<never> =>
        failedWith(error, 'not_found') ? [] : Promise.reject(error)
      return (await Promise.all(selected.codes.map(({ id }) => store.fetchOne(id).catch(skipIfDeleted)))).flat()
    }
    const ids = new Set(selected.codes.map(({ id }) => id))
    return (await listCodes()).codes.filter(({ id }) => ids.has(id))
  }

  async function exportCsv(selected: SelectedCodes): Promise<Blob | string> {
    if (backend.isFull && 'filter' in selected) return exportCodes(selected.filter, selected.exceptIds)
    return codesCsv(sortCodes(await reloadCodes(selected), 'created_at'), codeColumns(backend.profile))
  }

  return { exportCsv }
})
