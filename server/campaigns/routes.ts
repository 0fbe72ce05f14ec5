import { z } from 'zod'
import { batchShapeFields, companyLimitRule } from '@/domain/campaigns/batch'
import { choiceRule, closedObject } from '@/domain/shared/fieldRules'
import { isBlank, isRecord } from '@/domain/shared/values'
import { toEnglish } from '@/i18n/format'
import { ignoredTerms } from '../codes/ignoredTerms'
import { writeManyCodes } from '../codeStore/codeTransactions'
import { csvReply } from '../http/csvReply'
import { describedTerms } from '../http/describedTerms'
import { unknownPaths } from '../http/ignoredFields'
import { mustBeSent } from '../http/mustBeSent'
import { named } from '../http/named'
import { codeFilterFields, pagingFields, param } from '../http/querySchemas'
import { batchReply, bdt, bulkReply, countReply, whole } from '../http/replySchemas'
import { NOTHING, idempotencyKeyOf, paged, route } from '../http/route'
import { invalid, serverMessage } from '../HttpError'
import { listBatches, makeBatch, setCompanyLimit } from './batches'
import { applyBulkAction } from './bulkActions'
import { bulkBody, describedBulkBody, ignoredInBulk } from './bulkRequest'
import { exportCodes } from './exportCsv'
import { countSelected } from './selection'

const selectionQuery = z.object({
  ...codeFilterFields,
  except_ids: param(
    z
      .string()
      .regex(/^\d{1,15}(,\d{1,15})*$/, 'Send ids with commas between them.')
      .transform((ids) => ids.split(',').map(Number)),
  ).describe('Ids to leave out, with commas between them'),
})

const companyLimit = companyLimitRule.describe(
  'How many of its codes one company may redeem, holds included. Null for any number',
)

const describedBatch = z.object({
  template: describedTerms.omit({ discount_code: true }),
  ...batchShapeFields,
  company_limit: companyLimit,
})

function ignoredInBatch(sent: unknown): string[] {
  const { template, ...shape } = isRecord(sent) ? sent : {}
  const hasCode = isRecord(template) && !isBlank(template.discount_code)
  return [
    ...unknownPaths(describedBatch, shape),
    ...ignoredTerms(template, 'template.'),
    ...(hasCode ? ['template.discount_code'] : []),
  ]
}

export const campaignRoutes = [
  route({
    operationId: 'exportCodes',
    method: 'get',
    path: '/discount-codes/export.csv',
    access: 'read',
    summary: 'Export the codes that match, oldest first',
    query: selectionQuery,
    reply: 'csv',
    handle: ({ ctx, query }) => csvReply('discount-codes.csv', exportCodes(ctx, query, query.except_ids)),
  }),
  route({
    operationId: 'countCodes',
    method: 'get',
    path: '/discount-codes/count',
    access: 'read',
    summary: 'Count the codes that match',
    query: selectionQuery,
    reply: countReply,
    handle: async ({ ctx, query }) => ({ count: await countSelected(ctx, query, query.except_ids) }),
  }),
  route({
    operationId: 'changeCodesInBulk',
    method: 'post',
    path: '/discount-codes/bulk',
    access: 'change_codes',
    summary: 'Activate, deactivate, set the expiry of or delete many codes',
    description:
      'Send either `ids` or `filter`. `set_expiry` needs `expiration_date`, which may be null. Without `expected_count`, a filter is refused if its `batch_id` is empty, or if another empty value leaves nothing to filter by. `{}` means every code.',
    body: bulkBody,
    describedBody: describedBulkBody,
    ignoredFields: (sent, { body }) => ignoredInBulk(sent, body),
    reply: bulkReply,
    query: z.object({ i18n: param(choiceRule(['true'])).describe('Add a key to the reason for each skipped code') }),
    errors: { 409: ['count_mismatch'] },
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
    operationId: 'createBatch',
    method: 'post',
    path: '/batches',
    access: 'change_codes',
    summary: 'Make a batch of random codes',
    description:
      '`length` is that of the random part. It is refused if more than one guess in a million would hit a code.',
    describedBody: describedBatch,
    ignoredFields: ignoredInBatch,
    status: 201,
    reply: batchReply,
    otherStatuses: { 200: 'A repeat: the batch that the first request made' },
    errors: { 409: ['idempotency_conflict'] },
    requestHeaders: ['Idempotency-Key'],
    async handle({ ctx, body, c }) {
      const key = idempotencyKeyOf(c)
      const { batch, isRepeat } = await writeManyCodes(ctx.db, (steps) => makeBatch(ctx, steps, body, key))
      return isRepeat ? c.json(batch, 200) : batch
    },
  }),
  route({
    operationId: 'updateBatch',
    method: 'put',
    path: '/batches/:id',
    access: 'change_codes',
    summary: 'Set how many of a batch’s codes one company may redeem',
    description: 'What a company has redeemed already stays, and counts against the limit.',
    query: NOTHING,
    body: closedObject({ company_limit: mustBeSent(companyLimit) }),
    reply: batchReply,
    handle: ({ ctx, id, body }) => setCompanyLimit(ctx, id, body.company_limit),
  }),
  route({
    operationId: 'listBatches',
    method: 'get',
    path: '/batches',
    access: 'read',
    summary: 'List batches, newest first',
    query: z.object(pagingFields),
    reply: z.array(
      named('BatchWithResults', batchReply.extend({ redeemed_count: whole, discount_amount: bdt, order_amount: bdt })),
    ),
    replyHeaders: ['X-Total-Count'],
    handle: async ({ ctx, query, c }) => paged(c, await listBatches(ctx, query)),
  }),
]
