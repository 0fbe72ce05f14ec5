import { defineStore } from 'pinia'
import * as campaigns from '@/api/campaigns/campaigns'
import { exportCodes } from '@/api/campaigns/exports'
import { ApiError, failedWith } from '@/api/client/ApiError'
import type { RequestOptions } from '@/api/client/http'
import { listCodes } from '@/api/codes/discountCodes'
import { deleteCode } from '@/api/codes/save/deleteCode'
import type { Saved } from '@/api/codes/save/saved'
import { updateCode } from '@/api/codes/save/updateCode'
import { changeOf, reasonToSkip, type BulkAction, type JobResult } from '@/domain/campaigns/bulk'
import { codeColumns, codesCsv } from '@/domain/codes/csv'
import type { CodeId, DiscountCode } from '@/domain/codes/discountCode'
import { filterCodes, sortCodes, type CodeFilter } from '@/domain/codes/listQuery'
import { isUsed } from '@/domain/codes/locks'
import { useDiscountCodeStore } from '../codes/discountCodes'
import { useBackendStore } from '../shared/backend'
import { oneByOne, type Job } from './oneByOne'

/** Some codes picked by hand, or all that match a filter but for those left out. */
export type Target = { codes: DiscountCode[] } | { filter: CodeFilter; exceptIds?: CodeId[] }

/** Work on many codes: one request on the bundled server, and code by code on a five-route backend. */
export const useManyCodesStore = defineStore('manyCodes', () => {
  const backend = useBackendStore()
  const store = useDiscountCodeStore()

  /** A filter's codes are read afresh, and whole: the list on screen may be old, or lack some pages. */
  async function codesOf(target: Target, options?: RequestOptions): Promise<DiscountCode[]> {
    if ('codes' in target) return target.codes
    const leftOut = new Set(target.exceptIds?.map(String))
    const { codes } = await listCodes(options)
    return filterCodes(codes, target.filter, backend.today).filter(({ id }) => !leftOut.has(String(id)))
  }

  /** The target as it stands now, so that what is confirmed is what is acted on. */
  async function settle(target: Target, options: RequestOptions): Promise<{ target: Target; count: number }> {
    if (backend.isFull && 'filter' in target)
      return { target, count: await campaigns.countCodes(target.filter, target.exceptIds, options) }
    const codes = await codesOf(target, options)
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
    { target, count }: { target: Target; count: number },
    job: Job,
  ): Promise<JobResult> {
    try {
      if (!backend.isFull) return await oneByOne(await codesOf(target), (code) => applyToOne(code, bulk), job)
      return await campaigns.runBulkAction(
        bulk,
        'codes' in target
          ? { ids: target.codes.map(({ id }) => id) }
          : { filter: target.filter, except_ids: target.exceptIds, expected_count: count },
      )
    } finally {
      store.writes++
      void store.refresh()
    }
  }

  /** The target's codes as they are now, without any that have since been deleted. */
  async function freshCodesOf(target: Target): Promise<DiscountCode[]> {
    if ('filter' in target) return codesOf(target)
    if (backend.isFull || store.loaded?.partial) {
      const ifThere = (error: unknown): [] | Promise<never> =>
        failedWith(error, 'not_found') ? [] : Promise.reject(error)
      return (await Promise.all(target.codes.map(({ id }) => store.fetchOne(id).catch(ifThere)))).flat()
    }
    const ids = new Set(target.codes.map(({ id }) => id))
    return (await listCodes()).codes.filter(({ id }) => ids.has(id))
  }

  async function csvOf(target: Target): Promise<Blob | string> {
    if (backend.isFull && 'filter' in target) return exportCodes(target.filter, target.exceptIds)
    return codesCsv(sortCodes(await freshCodesOf(target), 'created_at'), codeColumns(backend.profile))
  }

  return { settle, apply, csvOf }
})
