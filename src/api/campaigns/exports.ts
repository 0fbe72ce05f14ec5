import type { CodeId } from '@/domain/codes/discountCode'
import { listQueryParams, type CodeFilter } from '@/domain/codes/listQuery'
import { ApiError } from '../client/ApiError'
import { LONG_TIMEOUT_MS, request } from '../client/http'

export async function getCsv(url: string, params: object): Promise<Blob> {
  const { data, headers } = await request({ url, params, responseType: 'blob', timeout: LONG_TIMEOUT_MS })
  if (!String(headers['content-type']).startsWith('text/csv')) throw new ApiError('unreadable')
  return data as Blob
}

export const matchParams = (filter: Partial<CodeFilter>, exceptIds: readonly CodeId[] = []): object => ({
  ...listQueryParams(filter),
  except_ids: exceptIds.join() || undefined,
})

export const exportCodes = (filter: Partial<CodeFilter>, exceptIds?: readonly CodeId[]): Promise<Blob> =>
  getCsv('/discount-codes/export.csv', matchParams(filter, exceptIds))

export const exportRedemptions = (codeId: CodeId): Promise<Blob> =>
  getCsv('/redemptions/export.csv', { code_id: codeId })
