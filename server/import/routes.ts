import { z } from 'zod'
import { normaliseCode } from '@/domain/codes/discountCode'
import { LIMITS } from '@/domain/codes/fields'
import { MAX_FILE_BYTES } from '@/domain/import/table'
import { JSON_OBJECT, closedObject, expecting, isStorableText, optional } from '@/domain/shared/fieldRules'
import { toEnglish } from '@/i18n/format'
import { findTakenCodes } from '../codeStore/findCodes'
import { describedTerms } from '../http/describedTerms'
import { unknownPaths } from '../http/ignoredFields'
import { listOf } from '../http/listRule'
import { named } from '../http/named'
import { codeReply, countReply, whole } from '../http/replySchemas'
import { NOTHING, route } from '../http/route'
import { findExistingCodes } from './findExisting'
import { ignoredInRows, importCodes } from './importCodes'
import { updateKeyFields } from './planUpdates'
import { updateCodes } from './updateCodes'

const allowExpired = optional(z.boolean(expecting('Send true or false.')))

const importBody = z.object({ codes: listOf<unknown>(() => true), allow_expired: allowExpired }, JSON_OBJECT)

const MOST_LOOKED_UP = 5000

const spellings = listOf<string>((code) => typeof code === 'string' && isStorableText(code))

const updateBody = closedObject({
  updates: listOf<unknown>(() => true),
  codes: optional(z.array(z.unknown(), expecting('Send a list of codes.'))),
  allow_expired: allowExpired,
}).refine(({ updates, codes }) => updates.length + (codes?.length ?? 0) <= LIMITS.codesAtOnce, {
  path: ['codes'],
  message: `Send at most ${toEnglish(LIMITS.codesAtOnce)} updates and codes in all.`,
})

const describedUpdate = named(
  'CodeUpdate',
  describedTerms.omit({ discount_code: true }).partial().extend(updateKeyFields).strict(),
)

const updateReply = named(
  'CodesUpdated',
  z.object({
    created_count: whole,
    updated_count: whole,
    unchanged_count: whole.describe('The codes that already had the terms that were sent'),
  }),
)

export const importRoutes = [
  route({
    operationId: 'importCodes',
    method: 'post',
    path: '/discount-codes/import',
    access: 'change_codes',
    summary: 'Create many codes: all of them, or none',
    body: importBody,
    ignoredFields: async (sent, { body }) => [...unknownPaths(importBody, sent), ...(await ignoredInRows(body.codes))],
    describedBody: z.object({
      codes: z.array(describedTerms).min(1).max(LIMITS.codesAtOnce),
      allow_expired: allowExpired,
    }),
    bodyLimitBytes: MAX_FILE_BYTES,
    status: 201,
    reply: countReply,
    handle: async ({ ctx, body }) => ({ count: await importCodes(ctx, body.codes, body.allow_expired ?? false) }),
  }),
  route({
    operationId: 'findTakenCodes',
    method: 'post',
    path: '/discount-codes/import/taken',
    access: 'change_codes',
    summary: 'Find which of these codes already exist',
    body: z.object({ codes: spellings }, JSON_OBJECT),
    describedBody: z.object({ codes: z.array(z.string()).min(1).max(LIMITS.codesAtOnce) }),
    bodyLimitBytes: MAX_FILE_BYTES,
    reply: z.array(z.string()),
    handle: async ({ ctx: { db }, body }) => [...(await findTakenCodes(db, db.reader, body.codes.map(normaliseCode)))],
  }),
  route({
    operationId: 'findExistingCodes',
    method: 'post',
    path: '/discount-codes/import/existing',
    access: 'change_codes',
    summary: 'Read those of these codes that exist',
    description:
      'A number also finds the codes that have it after leading zeros, which a spreadsheet drops: 7 finds 007.',
    query: NOTHING,
    body: closedObject({
      codes: spellings.refine((codes) => codes.length <= MOST_LOOKED_UP, `Send at most ${MOST_LOOKED_UP} codes.`),
    }),
    describedBody: closedObject({ codes: z.array(z.string()).min(1).max(MOST_LOOKED_UP) }),
    bodyLimitBytes: MAX_FILE_BYTES,
    reply: z.array(codeReply),
    handle: ({ ctx, body }) => findExistingCodes(ctx, body.codes),
  }),
  route({
    operationId: 'updateCodes',
    method: 'post',
    path: '/discount-codes/import/updates',
    access: 'change_codes',
    summary: 'Change many codes, each in its own way, and create others: all of it, or none',
    description: 'A term that an update leaves out stays as it is. A repeat changes nothing, and answers 200.',
    query: NOTHING,
    body: updateBody,
    describedBody: closedObject({
      updates: z.array(describedUpdate).min(1).max(LIMITS.codesAtOnce),
      codes: optional(z.array(describedTerms).max(LIMITS.codesAtOnce)),
      allow_expired: allowExpired,
    }),
    bodyLimitBytes: MAX_FILE_BYTES,
    reply: updateReply,
    errors: { 409: ['edit_conflict'] },
    handle: ({ ctx, body }) =>
      updateCodes(ctx, { updates: body.updates, codes: body.codes ?? [], allowExpired: body.allow_expired ?? false }),
  }),
]
