import { z } from 'zod'
import { normaliseCode } from '@/domain/codes/discountCode'
import { LIMITS } from '@/domain/codes/fields'
import { MAX_FILE_BYTES } from '@/domain/import/table'
import { JSON_OBJECT, expecting, isStorableText, optional } from '@/domain/shared/fieldRules'
import { ignoredTerms } from '../codes/ignoredTerms'
import { findTakenCodes } from '../codeStore/findCodes'
import { describedTerms } from '../http/describedTerms'
import { unknownPaths } from '../http/ignoredFields'
import { listOf } from '../http/listRule'
import { countReply } from '../http/replySchemas'
import { route } from '../http/route'
import { importCodes } from './importCodes'

const allowExpired = optional(z.boolean(expecting('Send true or false.')))

const importBody = z.object({ codes: listOf<unknown>(() => true), allow_expired: allowExpired }, JSON_OBJECT)

export const importRoutes = [
  route({
    operationId: 'importCodes',
    method: 'post',
    path: '/discount-codes/import',
    access: 'change_codes',
    summary: 'Create many codes: all of them, or none',
    body: importBody,
    ignoredFields: (sent, { body }) => [
      ...unknownPaths(importBody, sent),
      ...body.codes.flatMap((code, index) => ignoredTerms(code, `codes.${index}.`)),
    ],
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
    body: z.object({ codes: listOf<string>((code) => typeof code === 'string' && isStorableText(code)) }, JSON_OBJECT),
    describedBody: z.object({ codes: z.array(z.string()).min(1).max(LIMITS.codesAtOnce) }),
    bodyLimitBytes: MAX_FILE_BYTES,
    reply: z.array(z.string()),
    handle: async ({ ctx: { db }, body }) => [...(await findTakenCodes(db, db.reader, body.codes.map(normaliseCode)))],
  }),
]
