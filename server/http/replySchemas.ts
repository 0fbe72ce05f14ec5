// What the routes answer, for the OpenAPI document. The tests check real replies against it.
import { z } from 'zod'
import { ROLES } from '@/domain/access/roles'
import { SOURCES } from '@/domain/codes/discountCode'
import { isNullable, mapFields, type FieldKind, type FieldSpec } from '@/domain/codes/fields'
import { named } from './named'

export const whole = z.number().int()
export const bdt = z.number().describe('BDT')
export const date = z.string().date()
export const instant = z.string().datetime()
export const externalId = named('CompanyId', z.union([z.string(), whole]).describe('Text or a number, as it was sent'))
export const companyName = z.string().optional().describe('Left out if the company has no name')

export const keyedMessage = named(
  'KeyedMessage',
  z.object({ key: z.string(), values: z.record(z.unknown()).optional() }),
)
const I18N = 'The same messages as keys and values, for the panel to translate. The keys may change in any release'

export const errorReply = named(
  'Error',
  z.object({
    code: z.string().describe('The reason, for a program'),
    message: z.string().describe('The reason in English'),
    errors: z.record(z.array(z.string())).describe('What is wrong with each field, by its path'),
    i18n: z
      .object({ message: keyedMessage.optional(), errors: z.record(keyedMessage) })
      .optional()
      .describe(I18N),
  }),
)

const KIND_REPLIES: Record<FieldKind, (spec: FieldSpec) => z.ZodTypeAny> = {
  text: () => z.string(),
  code: () => z.string(),
  choice: ({ choices = [''] }) => z.enum(choices),
  count: () => whole,
  money: () => bdt,
  discount: () => z.number().describe('A percentage, or BDT'),
  date: () => date,
  companies: () => z.array(externalId),
  plans: () => z.array(z.string()),
  flag: () => z.boolean(),
  pairs: () => z.record(z.string()),
}

export const codeReply = named(
  'DiscountCode',
  z.object({
    id: whole,
    ...mapFields((spec) =>
      isNullable(spec) ? KIND_REPLIES[spec.kind](spec).nullable() : KIND_REPLIES[spec.kind](spec),
    ),
    end_time: instant.nullable().describe('When a recurring discount made by API stops'),
    usage_count: whole.describe('Distinct companies'),
    is_used: z.boolean(),
    is_held: z.boolean().describe('Whether a live hold has it, which locks it as a use does'),
    given_amount: bdt,
    version: whole,
    source: z.enum(SOURCES),
    batch_id: whole.nullable(),
    created_at: instant,
    created_by: z.string(),
    updated_at: instant,
    updated_by: z.string(),
  }),
)

export const countReply = named('Count', z.object({ count: whole }))

export const auditReply = named(
  'AuditEntry',
  z.object({
    id: whole,
    at: instant,
    actor: z.string(),
    action: z.string(),
    code_id: whole.nullable(),
    subject: z.string(),
    company_name: companyName.describe('Of the `company_id` in `changes`, if it has a name'),
    changes: z.record(z.object({ old: z.unknown(), new: z.unknown() })),
  }),
)

export const batchReply = named(
  'Batch',
  z.object({
    id: whole,
    name: z.string(),
    prefix: z.string(),
    length: whole,
    count: whole,
    company_limit: whole.nullable().describe('How many of its codes one company may redeem. Null for any number'),
    created_at: instant,
    created_by: z.string(),
  }),
)

export const bulkReply = named(
  'BulkResult',
  z.object({
    done: whole,
    skipped_count: whole,
    skipped: z
      .array(
        z.object({
          id: whole,
          discount_code: z.string(),
          reason: z.string(),
          i18n: z.object({ reason: keyedMessage }).optional().describe(I18N),
        }),
      )
      .describe('The first 1000'),
  }),
)

export const usageReply = named(
  'CodeUsage',
  z.object({
    redemptions: whole,
    discount_amount: bdt,
    order_amount: bdt,
    holds: whole,
    held_amount: bdt,
    days: z.array(z.object({ date, redemptions: whole, discount_amount: bdt })),
  }),
)

export const overviewReply = named(
  'Overview',
  z.object({
    live: whole,
    expiring: whole,
    nearly_used_up: whole,
    given: bdt.describe('BDT in the last 30 days'),
  }),
)

export const userReply = named(
  'User',
  z.object({
    id: whole,
    name: z.string(),
    email: z.string().email(),
    role: z.enum(ROLES),
    has_password: z.boolean(),
    sso_linked: z.boolean().describe('Whether single sign-on knows them by an account at the identity provider'),
    created_at: instant,
  }),
)

export const keyReply = named(
  'ApiKey',
  z.object({
    id: whole,
    name: z.string(),
    role: z.enum(ROLES),
    prefix: z.string(),
    last_used_at: instant.nullable().describe('Up to a minute behind'),
    created_at: instant,
    created_by: z.string(),
  }),
)

export const metaReply = named(
  'Meta',
  z.object({
    profile: z.literal('full'),
    version: z.string(),
    time_zone: z.string(),
    share_url: z.string().optional(),
    sign_in: z.object({
      passwords: z.boolean(),
      sso_url: z.string().nullable().describe('Null without single sign-on'),
    }),
    user: userReply.nullable(),
  }),
)
