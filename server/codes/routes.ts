import { z } from 'zod'
import { DEFAULT_QUERY, PAGE_SIZE, SORTS } from '@/domain/codes/listQuery'
import { choiceRule } from '@/domain/shared/fieldRules'
import { toCode } from '../codeStore/codeRows'
import { findCode } from '../codeStore/findCodes'
import { describedTerms } from '../http/describedTerms'
import { codeFilterFields, pageParam, pageSizeParam, param, wholeParam } from '../http/querySchemas'
import { codeReply } from '../http/replySchemas'
import { paged, route } from '../http/route'
import { HttpError, serverMessage } from '../HttpError'
import { createCode, deleteCode, putOptionsSchema, updateCode } from './editCodes'
import { ignoredInEdit, ignoredTerms } from './ignoredTerms'
import { listCodes } from './listCodes'
import { countCodes } from './matching'

const MOST_UNPAGED = 10_000

const listQuery = z.object({
  ...codeFilterFields,
  sort: param(choiceRule(SORTS)).transform((sort) => sort ?? DEFAULT_QUERY.sort),
  page: pageParam,
  page_size: pageSizeParam,
  count_limit: wholeParam().describe(
    'Stop counting a search past this many. X-Total-Count-Exact: false marks a count cut short.',
  ),
})

export const codeRoutes = [
  route({
    operationId: 'listCodes',
    method: 'get',
    path: '/discount-codes',
    access: 'read',
    summary: 'List codes',
    description: `Without \`page\` it gives every match, up to ${MOST_UNPAGED}.`,
    query: listQuery,
    reply: z.array(codeReply),
    errors: { 400: ['paging_required'] },
    replyHeaders: ['X-Total-Count', 'X-Total-Count-Exact'],
    async handle({ ctx, query, c }) {
      if (!query.page && (await countCodes(ctx, query, MOST_UNPAGED + 1)) > MOST_UNPAGED)
        throw new HttpError(400, 'paging_required', serverMessage('server.pagingRequired', { most: MOST_UNPAGED }))
      const paging = query.page
        ? { page: query.page, page_size: query.page_size ?? PAGE_SIZE }
        : { page: 1, page_size: MOST_UNPAGED }
      const page = await listCodes(ctx, { ...query, ...paging })
      if (!page.isExact) c.header('X-Total-Count-Exact', 'false')
      return paged(c, page)
    },
  }),
  route({
    operationId: 'createCode',
    method: 'post',
    path: '/discount-codes',
    access: 'change_codes',
    summary: 'Create a code',
    describedBody: describedTerms,
    ignoredFields: (sent) => ignoredTerms(sent),
    status: 201,
    reply: codeReply,
    handle: ({ ctx, body }) => createCode(ctx, body),
  }),
  route({
    operationId: 'getCode',
    method: 'get',
    path: '/discount-codes/:id',
    access: 'read',
    summary: 'Read a code',
    reply: codeReply,
    handle: async ({ ctx, id }) => toCode(await findCode(ctx.db.reader, id), ctx.now),
  }),
  route({
    operationId: 'updateCode',
    method: 'put',
    path: '/discount-codes/:id',
    access: 'change_codes',
    summary: 'Replace a code’s terms',
    description: 'Send the `version` that was read, to be refused if someone has saved since. A use locks some terms.',
    describedBody: describedTerms.merge(putOptionsSchema),
    ignoredFields: (sent, { ctx, id }) => ignoredInEdit(ctx, id, sent),
    reply: codeReply,
    errors: { 409: ['edit_conflict'] },
    handle: ({ ctx, id, body }) => updateCode(ctx, id, body),
  }),
  route({
    operationId: 'deleteCode',
    method: 'delete',
    path: '/discount-codes/:id',
    access: 'change_codes',
    summary: 'Delete a code that was never used',
    status: 204,
    errors: { 400: ['code_used'] },
    handle: ({ ctx, id }) => deleteCode(ctx, id),
  }),
]
