import { z } from 'zod'
import { wholeParam, pagingFields } from '../http/querySchemas'
import { auditReply, overviewReply, usageReply } from '../http/replySchemas'
import { paged, route } from '../http/route'
import { listAudit } from './audit'
import { overviewOf, usageOf } from './usage'

export const reportRoutes = [
  route({
    method: 'get',
    path: '/discount-codes/:id/usage',
    access: 'read',
    summary: 'What a code has given, in all and by day',
    reply: usageReply,
    handle: ({ ctx, id }) => usageOf(ctx, id),
  }),
  route({
    method: 'get',
    path: '/overview',
    access: 'read',
    summary: 'The figures above the list',
    reply: overviewReply,
    handle: ({ ctx }) => overviewOf(ctx),
  }),
  route({
    method: 'get',
    path: '/audit',
    access: 'read',
    summary: 'List changes, newest first',
    query: z.object({ code_id: wholeParam(), ...pagingFields }),
    reply: z.array(auditReply),
    handle: async ({ ctx, query, c }) => paged(c, await listAudit(ctx, query)),
  }),
]
