import { z } from 'zod'
import { REFUSAL_REASONS } from '@/domain/orders/refusals'
import { MANY_UNKNOWN_CODES, REFUSAL_DAYS_KEPT } from '@/domain/orders/refusedAttempts'
import { closedObject } from '@/domain/shared/fieldRules'
import { named } from '../http/named'
import { companyIdParam, pagingFields, requiredWholeParam, wholeParam } from '../http/querySchemas'
import { companyName, date, instant, whole } from '../http/replySchemas'
import { paged, route } from '../http/route'
import { listGuessingCompanies, listRefusalReasons, listRefusals } from './listRefusals'
import { flushRefusals } from './refusalLog'

const reason = z.enum(REFUSAL_REASONS)

const refusalReply = named(
  'RefusedAttempt',
  z.object({
    discount_code: z.string().nullable().describe('As it was looked up. Null in a row for many unknown codes'),
    code_id: whole.nullable(),
    company_id: z.string().nullable().describe('Null in a row for many companies'),
    company_name: companyName,
    reason,
    day: date,
    count: whole,
    last_at: instant,
  }),
)

const totalReply = named('RefusalTotal', z.object({ reason, count: whole, companies: whole, last_at: instant }))

const guessingReply = named(
  'GuessingCompany',
  z.object({ company_id: z.string(), company_name: companyName, unknown_codes: whole, last_at: instant }),
)

// Each first stores what this process has noted, so that an attempt made a moment ago is in the reply.
export const refusalRoutes = [
  route({
    operationId: 'listRefusals',
    method: 'get',
    path: '/refusals',
    access: 'read',
    summary: 'List the typed codes that checkout refused, newest first',
    description: `A row is one company, code, reason and day. It is kept for ${REFUSAL_DAYS_KEPT} days.`,
    query: closedObject({ company_id: companyIdParam, code_id: wholeParam(), ...pagingFields }),
    reply: z.array(refusalReply),
    replyHeaders: ['X-Total-Count'],
    async handle({ ctx, query, c }) {
      await flushRefusals(ctx)
      return paged(c, await listRefusals(ctx, query))
    },
  }),
  route({
    operationId: 'listRefusalReasons',
    method: 'get',
    path: '/refusals/reasons',
    access: 'read',
    summary: 'Count one code’s refusals by reason, the commonest first',
    query: closedObject({ code_id: requiredWholeParam() }),
    reply: z.array(totalReply),
    async handle({ ctx, query }) {
      await flushRefusals(ctx)
      return listRefusalReasons(ctx, query.code_id)
    },
  }),
  route({
    operationId: 'listGuessingCompanies',
    method: 'get',
    path: '/refusals/guessing',
    access: 'read',
    summary: 'List the companies that have tried many unknown codes, the most first',
    description: `That is ${MANY_UNKNOWN_CODES} or more different ones, today and yesterday together.`,
    query: closedObject({ company_id: companyIdParam, ...pagingFields }),
    reply: z.array(guessingReply),
    replyHeaders: ['X-Total-Count'],
    async handle({ ctx, query, c }) {
      await flushRefusals(ctx)
      return paged(c, await listGuessingCompanies(ctx, query))
    },
  }),
]
