import { z } from 'zod'
import { LIMITS } from '@/domain/codes/fields'
import { companyNameRule } from '@/domain/companies/companyName'
import { giftSchema } from '@/domain/companies/giftSchema'
import { REFUSAL_REASONS } from '@/domain/orders/refusals'
import { choiceRule, closedObject, companyIdRule, expecting } from '@/domain/shared/fieldRules'
import { mustBeSent } from '../http/mustBeSent'
import { named } from '../http/named'
import { discountTermsReply, redemptionDetailReply } from '../http/orderReplies'
import { idSearchParam, pagingFields, param } from '../http/querySchemas'
import { codeReply, date, whole } from '../http/replySchemas'
import { NOTHING, idempotencyKeyOf, paged, route } from '../http/route'
import { giveOnce, previewGift } from './gifts'
import { describeCompanies, listCompanies } from './listCompanies'
import { lookUpCompanies, nameCompany } from './names'
import { listDiscounts, listReservedCodes, readDiscount } from './readCompany'

const companyReply = named(
  'Company',
  z.object({
    company_id: z.string(),
    name: z.string().nullable(),
    running_discounts: whole,
    orders: whole,
    last_order_date: date.nullable(),
  }),
)

const lookupReply = named(
  'CompanyLookup',
  companyReply.pick({ company_id: true, name: true }).extend({
    is_seen: z.boolean().describe('Whether it has had an order, a discount or a name. Being on a code does not count'),
  }),
)

const IDS = `Send a list of 1 to ${LIMITS.companies} company IDs.`

const lookupBody = closedObject({
  company_ids: z.array(companyIdRule, expecting(IDS)).min(1, IDS).max(LIMITS.companies, IDS),
})

const nameBody = closedObject({
  company_id: companyIdRule,
  name: mustBeSent(companyNameRule).describe('Null removes the name'),
})

const discountReply = named('CompanyDiscount', redemptionDetailReply.extend({ terms: discountTermsReply }))

const giftBody = named('GiveDiscountRequest', giftSchema)

// The id is never in the path, where proxies would rewrite its slashes and dots.
const ofCompany = closedObject({ company_id: companyIdRule.transform(String), ...pagingFields })

export const companyRoutes = [
  route({
    operationId: 'listCompanies',
    method: 'get',
    path: '/companies',
    access: 'read',
    summary: 'List the companies that have an order, a discount or a name, or are listed on a code',
    query: closedObject({
      q: idSearchParam.describe('Part of an id or a name'),
      discount: param(choiceRule(['running'] as const)).describe('Only companies that have a running discount'),
      ...pagingFields,
    }),
    reply: z.array(companyReply),
    replyHeaders: ['X-Total-Count', 'X-Total-Count-Exact'],
    async handle({ ctx, query, c }) {
      const page = await listCompanies(ctx, query)
      if (!page.isExact) c.header('X-Total-Count-Exact', 'false')
      return paged(c, page)
    },
  }),
  route({
    operationId: 'lookUpCompanies',
    method: 'post',
    path: '/companies/lookup',
    access: 'read',
    summary: 'Find the names of these companies, and which have never been seen',
    description: 'It answers one row for each id, in their order, and stores nothing.',
    query: NOTHING,
    body: lookupBody,
    reply: z.array(lookupReply),
    handle: ({ ctx, body }) => lookUpCompanies(ctx, body.company_ids.map(String)),
  }),
  route({
    operationId: 'nameCompany',
    method: 'put',
    path: '/companies/name',
    access: 'change_codes',
    summary: 'Set or remove a company’s name',
    description: 'It stands until an order, a gift or an import brings another.',
    query: NOTHING,
    body: nameBody,
    reply: companyReply,
    async handle({ ctx, body }) {
      const companyId = String(body.company_id)
      await nameCompany(ctx, companyId, body.name)
      return (await describeCompanies(ctx, [companyId]))[0]
    },
  }),
  route({
    operationId: 'listCompanyCodes',
    method: 'get',
    path: '/companies/codes',
    access: 'read',
    summary: 'List the codes that name a company, newest first',
    query: ofCompany,
    reply: z.array(codeReply),
    replyHeaders: ['X-Total-Count'],
    handle: async ({ ctx, query, c }) => paged(c, await listReservedCodes(ctx, query)),
  }),
  route({
    operationId: 'listCompanyDiscounts',
    method: 'get',
    path: '/companies/discounts',
    access: 'read',
    summary: 'List a company’s discounts, the running ones first',
    query: ofCompany,
    reply: z.array(discountReply),
    replyHeaders: ['X-Total-Count'],
    handle: async ({ ctx, query, c }) => paged(c, await listDiscounts(ctx, query)),
  }),
  route({
    operationId: 'giveDiscount',
    method: 'post',
    path: '/companies/discounts',
    access: 'change_codes',
    summary: 'Redeem a code for a company, to start with its next order',
    description: 'Send `discount_code`, or `discount` for a deal with this company alone.',
    query: NOTHING,
    body: giftBody,
    status: 201,
    reply: discountReply,
    otherStatuses: { 200: 'A repeat: the discount that the first request gave' },
    errors: { 409: ['idempotency_conflict'], 422: REFUSAL_REASONS },
    requestHeaders: ['Idempotency-Key'],
    async handle({ ctx, body, c }) {
      const { redemptionId, isRepeat } = await giveOnce(ctx, body, idempotencyKeyOf(c))
      const discount = await readDiscount(ctx, redemptionId)
      return isRepeat ? c.json(discount, 200) : discount
    },
  }),
  route({
    operationId: 'previewGivenDiscount',
    method: 'post',
    path: '/companies/discounts/preview',
    access: 'change_codes',
    summary: 'Answer the code that would be given, or its refusal, without storing anything',
    description: 'For a `discount` it is the code that would be made, with the `id` 0.',
    query: NOTHING,
    body: giftBody,
    reply: codeReply,
    errors: { 422: REFUSAL_REASONS },
    handle: ({ ctx, body }) => previewGift(ctx, body),
  }),
]
