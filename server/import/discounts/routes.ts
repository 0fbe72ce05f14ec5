import { z } from 'zod'
import { LIMITS } from '@/domain/codes/fields'
import { importedDiscountSchema } from '@/domain/companies/discountImport'
import { MAX_FILE_BYTES } from '@/domain/import/table'
import { closedObject } from '@/domain/shared/fieldRules'
import { listOf } from '../../http/listRule'
import { named } from '../../http/named'
import { keyedMessage, whole } from '../../http/replySchemas'
import { NOTHING, route } from '../../http/route'
import { importDiscounts, previewDiscounts } from './importDiscounts'

const importRouteOptions = {
  method: 'post',
  access: 'change_codes',
  query: NOTHING,
  // The rows are checked a few at a time, so that other requests are served meanwhile.
  body: closedObject({ discounts: listOf<unknown>(() => true) }),
  bodyLimitBytes: MAX_FILE_BYTES,
} as const

const bodyWithRows = (row: z.ZodTypeAny): z.ZodTypeAny =>
  closedObject({ discounts: z.array(row).min(1).max(LIMITS.codesAtOnce) })

const importReply = named(
  'DiscountImport',
  z.object({ count: whole, skipped_count: whole.describe('Rows that were imported before') }),
)

const previewReply = named(
  'DiscountImportPreview',
  importReply.extend({
    skipped: z.array(whole).describe('The places of those rows, from 0'),
    problems: z
      .array(z.object({ index: whole, field: z.string(), message: z.string(), i18n: keyedMessage.optional() }))
      .describe('While there is one, nothing can be imported'),
  }),
)

export const discountImportRoutes = [
  route({
    ...importRouteOptions,
    operationId: 'importDiscounts',
    path: '/companies/discounts/import',
    summary: 'Bring over discounts that companies have from another system: all of them, or none',
    description:
      'Each row has `discount_code` or `discount`, and takes a use whatever the code’s expiry, status or caps. A row that was imported before is skipped. What is left is `invoices_left`, where 0 is a past use, or `ends_on`, the first date that it no longer covers; with neither, all of it is. `given_amount` is the BDT that it has given so far, and counts against the code’s budget.',
    describedBody: bodyWithRows(named('ImportedDiscount', importedDiscountSchema)),
    status: 201,
    reply: importReply,
    errors: { 409: ['edit_conflict'] },
    handle: ({ ctx, body }) => importDiscounts(ctx, body.discounts),
  }),
  route({
    ...importRouteOptions,
    operationId: 'previewDiscountImport',
    path: '/companies/discounts/import/preview',
    summary: 'Check such an import and list every problem, without storing anything',
    describedBody: bodyWithRows(z.unknown().describe('An ImportedDiscount, which may be wrong')),
    reply: previewReply,
    handle: ({ ctx, body }) => previewDiscounts(ctx, body.discounts),
  }),
]
