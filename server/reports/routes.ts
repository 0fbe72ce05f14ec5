import { z } from 'zod'
import { AUDIT_ACTIONS, companyOfEntry } from '@/domain/reports/audit'
import { GROUPINGS, type DateRange } from '@/domain/reports/discounts'
import { choiceRule, closedObject, textRule, type Rule } from '@/domain/shared/fieldRules'
import { zodMessage } from '@/domain/shared/messages'
import { listActors, listAudit } from '../audit/audit'
import { csvReply } from '../http/csvReply'
import { wholeParam, pagingFields, param, rangeFields } from '../http/querySchemas'
import { auditReply, overviewReply, usageReply } from '../http/replySchemas'
import { NOTHING, paged, route } from '../http/route'
import { withNamesOf } from '../orderStore/companyNames'
import { discountReport, exportDiscountReport } from './discounts'
import { promisedOf } from './promised'
import { promisedReply, reportRowReply } from './replies'
import { overviewOf, usageOf } from './usage'

const reportFields = { by: param(choiceRule(GROUPINGS)).transform((by) => by ?? 'month'), ...rangeFields }

const inOrder = <T extends DateRange>(query: Rule<T>): Rule<T> =>
  query.refine(({ from, to }) => !from || !to || from <= to, {
    path: ['to'],
    message: zodMessage('rule.periodBackwards'),
  })

export const reportRoutes = [
  route({
    operationId: 'getDiscountReport',
    method: 'get',
    path: '/reports/discounts',
    access: 'read',
    summary: 'What discounts cost',
    description: 'By day or by month, which is the default: every row, oldest first. Otherwise paged, largest first.',
    query: inOrder(closedObject({ ...reportFields, ...pagingFields })),
    reply: z.array(reportRowReply),
    replyHeaders: ['X-Total-Count'],
    handle: async ({ ctx, query, c }) => paged(c, await discountReport(ctx, query)),
  }),
  route({
    operationId: 'exportDiscountReport',
    method: 'get',
    path: '/reports/discounts/export.csv',
    access: 'read',
    summary: 'Export every row of the report of what discounts cost',
    query: inOrder(closedObject(reportFields)),
    reply: 'csv',
    handle: ({ ctx, query }) => csvReply(`discounts-by-${query.by}.csv`, exportDiscountReport(ctx, query)),
  }),
  route({
    operationId: 'getPromisedReport',
    method: 'get',
    path: '/reports/promised',
    access: 'read',
    summary: 'An estimate of what running discounts will yet cost',
    query: NOTHING,
    reply: promisedReply,
    handle: ({ ctx }) => promisedOf(ctx),
  }),
  route({
    operationId: 'getCodeUsage',
    method: 'get',
    path: '/discount-codes/:id/usage',
    access: 'read',
    summary: 'What a code has given, in all and by day',
    reply: usageReply,
    handle: ({ ctx, id }) => usageOf(ctx, id),
  }),
  route({
    operationId: 'getOverview',
    method: 'get',
    path: '/overview',
    access: 'read',
    summary: 'The figures above the list',
    reply: overviewReply,
    handle: ({ ctx }) => overviewOf(ctx),
  }),
  route({
    operationId: 'listAuditEntries',
    method: 'get',
    path: '/audit',
    access: 'read',
    summary: 'List changes, newest first',
    query: inOrder(
      z.object({
        code_id: wholeParam(),
        actor: param(textRule(300)),
        action: param(choiceRule(AUDIT_ACTIONS)),
        ...rangeFields,
        ...pagingFields,
      }),
    ),
    reply: z.array(auditReply),
    replyHeaders: ['X-Total-Count'],
    handle: async ({ ctx, query, c }) => withNamesOf(ctx.db, paged(c, await listAudit(ctx, query)), companyOfEntry),
  }),
  route({
    operationId: 'listAuditActors',
    method: 'get',
    path: '/audit/actors',
    access: 'read',
    summary: 'List the people and keys that have made changes',
    query: NOTHING,
    reply: z.array(z.string()),
    handle: ({ ctx }) => listActors(ctx),
  }),
]
