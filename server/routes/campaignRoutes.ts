import { z } from 'zod'
import { batchShapeFields } from '@/domain/batch'
import { BULK_ACTIONS } from '@/domain/bulk'
import { DEACTIVATION_MODES, normaliseCode } from '@/domain/discountCode'
import { JSON_OBJECT, choiceRule, countRule, dateRule, expecting, isStorableText, optional } from '@/domain/fieldRules'
import { LIMITS } from '@/domain/fields'
import { MAX_FILE_BYTES } from '@/domain/import/table'
import { toEnglish } from '@/i18n/format'
import { listBatches, makeBatch } from '../campaigns/batches'
import { applyBulkAction } from '../campaigns/bulkActions'
import { exportCodes, exportRedemptions } from '../campaigns/exportCsv'
import { overviewOf, usageOf } from '../campaigns/figures'
import { importCodes } from '../campaigns/importCodes'
import { takenCodes } from '../codes/codeStore'
import { csvReply } from '../http/csvReply'
import { codeFilterFields, pagingFields, param } from '../http/querySchemas'
import { batchReply, bulkReply, overviewReply, usageReply } from '../http/replySchemas'
import { idempotencyKeyOf, paged, route } from '../http/route'
import { invalid, serverMessage } from '../HttpError'
import { describedTerms } from './codeRoutes'
import { redemptionFilterFields } from './orderRoutes'

const HOW_MANY = `Send a list of 1 to ${toEnglish(LIMITS.codesAtOnce)}.`

/** Its length is checked before its items, so that a huge list is refused at once. */
const listOf = <T>(isItem: (item: unknown) => boolean, message = HOW_MANY): z.ZodType<T[]> =>
  z.custom<T[]>(
    (list) => Array.isArray(list) && list.length >= 1 && list.length <= LIMITS.codesAtOnce && list.every(isItem),
    message,
  )

const bulkFields = z.object(
  {
    action: choiceRule(BULK_ACTIONS),
    ids: listOf<number>(Number.isSafeInteger, `${HOW_MANY.slice(0, -1)} ids.`).optional(),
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

const allowExpired = optional(z.boolean(expecting('Send true or false.')))

export const campaignRoutes = [
  route({
    method: 'get',
    path: '/discount-codes/export.csv',
    access: 'read',
    summary: 'Export the codes that match, oldest first',
    query: z.object(codeFilterFields),
    reply: 'csv',
    handle: ({ call, query }) => csvReply('discount-codes.csv', exportCodes(call, query)),
  }),
  route({
    method: 'get',
    path: '/redemptions/export.csv',
    access: 'read_redemptions',
    summary: 'Export redemptions, oldest first',
    query: z.object(redemptionFilterFields),
    reply: 'csv',
    handle: ({ call, query }) => csvReply('redemptions.csv', exportRedemptions(call, query)),
  }),
  route({
    method: 'post',
    path: '/discount-codes/import',
    access: 'change_codes',
    summary: 'Create many codes: all of them, or none',
    body: z.object({ codes: listOf<unknown>(() => true), allow_expired: allowExpired }, JSON_OBJECT),
    describedBody: z.object({ codes: z.array(describedTerms).max(LIMITS.codesAtOnce), allow_expired: allowExpired }),
    bodyLimitBytes: MAX_FILE_BYTES,
    status: 201,
    reply: z.object({ count: z.number() }),
    handle: async ({ call, body }) => ({ count: await importCodes(call, body.codes, body.allow_expired ?? false) }),
  }),
  route({
    method: 'post',
    path: '/discount-codes/import/taken',
    access: 'change_codes',
    summary: 'Find which of these codes already exist',
    body: z.object({ codes: listOf<string>((code) => typeof code === 'string' && isStorableText(code)) }, JSON_OBJECT),
    describedBody: z.object({ codes: z.array(z.string()).max(LIMITS.codesAtOnce) }),
    bodyLimitBytes: MAX_FILE_BYTES,
    reply: z.array(z.string()),
    handle: async ({ call: { db }, body }) => [...(await takenCodes(db, db.reader, body.codes.map(normaliseCode)))],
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
    async handle({ call, body, query }) {
      if (body.expiration_date && body.expiration_date < call.today)
        throw invalid({ expiration_date: serverMessage('rule.pastExpiration') })
      const result = await applyBulkAction(call, body)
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
    async handle({ call, body, c }) {
      const key = idempotencyKeyOf(c)
      const { batch, isRepeat } = await call.db.write((tx) => makeBatch(call, tx, body, key))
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
    handle: async ({ call, query, c }) => paged(c, await listBatches(call, query)),
  }),
  route({
    method: 'get',
    path: '/discount-codes/:id/usage',
    access: 'read',
    summary: 'What a code has given, in all and by day',
    reply: usageReply,
    handle: ({ call, id }) => usageOf(call, id),
  }),
  route({
    method: 'get',
    path: '/overview',
    access: 'read',
    summary: 'The figures above the list',
    reply: overviewReply,
    handle: ({ call }) => overviewOf(call),
  }),
]
