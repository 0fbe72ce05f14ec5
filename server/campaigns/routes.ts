import { z } from 'zod'
import { batchShapeFields } from '@/domain/campaigns/batch'
import { BULK_ACTIONS } from '@/domain/campaigns/bulk'
import { DEACTIVATION_MODES } from '@/domain/codes/discountCode'
import { JSON_OBJECT, choiceRule, countRule, dateRule, optional } from '@/domain/shared/fieldRules'
import { toEnglish } from '@/i18n/format'
import { describedTerms } from '../codes/routes'
import { csvReply } from '../http/csvReply'
import { listOf } from '../http/listRule'
import { codeFilterFields, pagingFields, param } from '../http/querySchemas'
import { batchReply, bulkReply } from '../http/replySchemas'
import { idempotencyKeyOf, paged, route } from '../http/route'
import { invalid, serverMessage } from '../HttpError'
import { listBatches, makeBatch } from './batches'
import { applyBulkAction } from './bulkActions'
import { exportCodes } from './exportCsv'

const bulkFields = z.object(
  {
    action: choiceRule(BULK_ACTIONS),
    ids: listOf<number>(Number.isSafeInteger, 'ids').optional(),
    // Strict, because a misspelled key would otherwise widen the action to every code.
    filter: z
      .object(codeFilterFields, JSON_OBJECT)
      .strict(`A filter has only ${Object.keys(codeFilterFields).join(', ')}.`)
      .optional(),
    expected_count: optional(countRule()).describe('Refuse with 409 unless the filter matches exactly this many'),
    expiration_date: dateRule.nullish(),
    deactivation_mode: optional(choiceRule(DEACTIVATION_MODES)),
  },
  JSON_OBJECT,
)

const bulkBody = bulkFields
  .refine(({ ids, filter }) => !ids !== !filter, 'Send either ids or filter.')
  .refine(({ action, expiration_date }) => action !== 'set_expiry' || expiration_date !== undefined, {
    path: ['expiration_date'],
    message: 'Send a date, or null for no expiry.',
  })

export const campaignRoutes = [
  route({
    method: 'get',
    path: '/discount-codes/export.csv',
    access: 'read',
    summary: 'Export the codes that match, oldest first',
    query: z.object(codeFilterFields),
    reply: 'csv',
    handle: ({ ctx, query }) => csvReply('discount-codes.csv', exportCodes(ctx, query)),
  }),
  route({
    method: 'post',
    path: '/discount-codes/bulk',
    access: 'change_codes',
    summary: 'Activate, deactivate, set the expiry of or delete many codes',
    body: bulkBody,
    describedBody: bulkFields.extend({ ids: z.array(z.number().int()).optional() }),
    reply: bulkReply,
    query: z.object({ i18n: param(choiceRule(['true'])).describe('Add a key to the reason for each skipped code') }),
    async handle({ ctx, body, query }) {
      if (body.expiration_date && body.expiration_date < ctx.today)
        throw invalid({ expiration_date: serverMessage('rule.pastExpiration') })
      const result = await applyBulkAction(ctx, body)
      const skipped = result.skipped.map(({ reason, ...code }) => ({
        ...code,
        reason: toEnglish(reason),
        i18n: query.i18n && { reason },
      }))
      return { ...result, skipped }
    },
  }),
  route({
    method: 'post',
    path: '/batches',
    access: 'change_codes',
    summary: 'Make a batch of random codes. A repeat with the same Idempotency-Key header answers 200',
    describedBody: z.object({ template: describedTerms.omit({ discount_code: true }), ...batchShapeFields }),
    status: 201,
    reply: batchReply,
    async handle({ ctx, body, c }) {
      const key = idempotencyKeyOf(c)
      const { batch, isRepeat } = await ctx.db.write((tx) => makeBatch(ctx, tx, body, key))
      return isRepeat ? c.json(batch, 200) : batch
    },
  }),
  route({
    method: 'get',
    path: '/batches',
    access: 'read',
    summary: 'List batches, newest first',
    query: z.object(pagingFields),
    reply: z.array(batchReply),
    handle: async ({ ctx, query, c }) => paged(c, await listBatches(ctx, query)),
  }),
]
