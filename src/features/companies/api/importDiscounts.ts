import * as z from 'zod/v4-mini'
import { withKey } from '@/api/errorBody'
import { readReply } from '@/api/replies'
import type { DiscountImportResult } from '@/domain/companies/discountImport'
import type { Verdict } from '@/domain/import/discounts/interpretDiscounts'
import { postRows } from '@/features/import'

const PATH = '/companies/discounts/import'

const importReply = z.object({ count: z.number(), skipped_count: z.number() })

const previewReply = z.object({
  skipped: z.array(z.number()),
  problems: z.array(
    z.object({ index: z.number(), field: z.string(), message: z.string(), i18n: z.optional(z.unknown()) }),
  ),
})

export async function previewDiscountImport(json: Blob): Promise<Verdict> {
  const { skipped, problems } = readReply(previewReply, await postRows(`${PATH}/preview`, json))
  return {
    skipped,
    problems: problems.map(({ index, field, message, i18n }) => ({ index, field, message: withKey(message, i18n) })),
  }
}

export const importDiscounts = async (json: Blob): Promise<DiscountImportResult> =>
  readReply(importReply, await postRows(PATH, json))
