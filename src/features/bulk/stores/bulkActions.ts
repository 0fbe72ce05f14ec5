import { defineStore } from 'pinia'
import { ApiError } from '@/api/ApiError'
import type { RequestOptions } from '@/api/http'
import { changeOf, reasonToSkip, type BulkAction, type JobResult } from '@/domain/campaigns/bulk'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { isUsed } from '@/domain/codes/locks'
import {
  deleteCode,
  loadSelectedCodes,
  updateCode,
  useDiscountCodeStore,
  type Saved,
  type SelectedCodes,
} from '@/features/codes'
import { useBackendStore } from '@/ui/stores/backend'
import * as api from '../api/bulkActions'
import { writeEachCode, type Job } from './writeEachCode'

/** Bulk actions: one request on the bundled server, and code by code on a five-route backend. */
export const useBulkActionsStore = defineStore('discount-desk:bulkActions', () => {
  const backend = useBackendStore()
  const store = useDiscountCodeStore()

  /** Counts the selected codes now, so that the action applies to exactly what the admin confirms. */
  async function resolveSelection(
    target: SelectedCodes,
    options: RequestOptions,
  ): Promise<{ target: SelectedCodes; count: number }> {
    if (backend.isFull && 'filter' in target)
      return { target, count: await api.countCodes(target.filter, target.exceptIds, options) }
    const codes = await loadSelectedCodes(target, backend.today, options)
    return { target: { codes }, count: codes.length }
  }

  async function applyToOne(listed: DiscountCode, bulk: BulkAction): Promise<Saved> {
    function throwIfSkipped(code: DiscountCode): void {
      const reason = reasonToSkip(code, bulk, backend.today)
      if (reason) throw new ApiError('refused', { message: reason })
    }

    const change = changeOf(bulk)
    if (!change) {
      throwIfSkipped(listed)
      await deleteCode('core', listed.id)
      return {}
    }
    return updateCode('core', listed.id, (current) => {
      const code = store.withKnownUsage(current)
      throwIfSkipped(code)
      return { change, mode: (isUsed(code) && bulk.deactivation_mode) || undefined }
    })
  }

  async function apply(
    bulk: BulkAction,
    { target, count }: { target: SelectedCodes; count: number },
    job: Job,
  ): Promise<JobResult> {
    try {
      if (!backend.isFull)
        return await writeEachCode(
          await loadSelectedCodes(target, backend.today),
          (code) => applyToOne(code, bulk),
          job,
        )
      return await api.runBulkAction(
        bulk,
        'codes' in target
          ? { ids: target.codes.map(({ id }) => id) }
          : { filter: target.filter, except_ids: target.exceptIds, expected_count: count },
      )
    } finally {
      store.writeCount++
      void store.refresh()
    }
  }

  return { resolveSelection, apply }
})
