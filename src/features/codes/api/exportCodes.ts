import { getCsv } from '@/api/csv'
import type { CodeId } from '@/domain/codes/discountCode'
import { listQueryParams, type CodeFilter } from '@/domain/codes/listQuery'

export const matchParams = (filter: Partial<CodeFilter>, exceptIds: readonly CodeId[] = []): object => ({
  ...listQueryParams(filter),
  except_ids: exceptIds.join() || undefined,
})

export const exportCodes = (filter: Partial<CodeFilter>, exceptIds?: readonly CodeId[]): Promise<Blob> =>
  getCsv('/discount-codes/export.csv', matchParams(filter, exceptIds))
