// The body of each event, for the OpenAPI document. The tests check real deliveries against it.
import { z } from 'zod'
import { BULK_ACTIONS } from '@/domain/campaigns/bulk'
import { DEACTIVATION_MODES } from '@/domain/codes/discountCode'
import { EVENT_SEQUENCE, MOST_CODE_IDS, type DeliveredType } from '@/domain/webhooks/events'
import { named } from '../http/named'
import { orderReply, redemptionReply, refundReply } from '../http/orderReplies'
import { batchReply, codeReply, date, instant, whole } from '../http/replySchemas'

const changedCodes = {
  code_ids: z.array(whole).max(MOST_CODE_IDS).describe('The codes that it made or changed, lowest id first'),
  code_ids_truncated: z.boolean().describe('Whether there were more than `code_ids` can hold'),
}

const bulkChange = named(
  'BulkChange',
  z.discriminatedUnion('action', [
    batchReply.extend({ action: z.literal('create_batch'), ...changedCodes }),
    z.object({ action: z.literal('import'), count: whole, ...changedCodes }),
    z.object({ action: z.literal('update'), count: whole, ...changedCodes }),
    z.object({
      action: z.enum(BULK_ACTIONS),
      count: whole.describe('How many codes it changed'),
      skipped_count: whole,
      expiration_date: date.nullable(),
      deactivation_mode: z.enum(DEACTIVATION_MODES).nullable(),
      ...changedCodes,
    }),
  ]),
)

const alert = named(
  'CodeAlert',
  codeReply.extend({
    batch: z
      .object({
        id: whole,
        count: whole.describe('Its codes that are neither inactive nor expired'),
        used_up: whole,
        expiring: whole,
      })
      .optional()
      .describe('Only in an alert about a whole batch. The other fields are then those of one of its codes'),
  }),
)

const refundedOrder = named('RefundedOrder', orderReply.extend({ refund: refundReply }))

const sequence = whole.describe('Of two events about the same order or redemption, the later has the higher number')

const body = (type: DeliveredType, data: z.ZodTypeAny, when: string): z.AnyZodObject =>
  z
    .object({ type: z.literal(type), timestamp: instant, ...(type in EVENT_SEQUENCE && { sequence }), data })
    .describe(when)

/** Each one's `description` says when it is sent. */
export const EVENT_SCHEMAS: Record<DeliveredType, z.AnyZodObject> = {
  'code.created': body('code.created', codeReply, 'One code was created'),
  'code.updated': body('code.updated', codeReply, 'One code was edited, activated or deactivated'),
  'code.deleted': body('code.deleted', codeReply, 'One code was deleted'),
  'codes.bulk_changed': body('codes.bulk_changed', bulkChange, 'A batch, an import or a bulk action was done'),
  'order.applied': body('order.applied', orderReply, 'An order was placed without a hold, or confirmed'),
  'order.refunded': body('order.refunded', refundedOrder, 'An order was refunded, in part or in full'),
  'order.voided': body('order.voided', orderReply, 'An order or a hold was voided, or replaced by a reissue'),
  'redemption.given': body('redemption.given', redemptionReply, 'A company was given a discount with no order'),
  'redemption.cancelled': body('redemption.cancelled', redemptionReply, 'A company’s discount was ended'),
  'redemption.voided': body('redemption.voided', redemptionReply, 'A redemption was voided, and its use given back'),
  'code.nearly_used_up': body(
    'code.nearly_used_up',
    alert,
    'Over 80% of a code’s cap or budget, or of a batch, is used',
  ),
  'code.used_up': body('code.used_up', alert, 'A code’s cap or budget, or a whole batch, is used up'),
  'code.expiring': body('code.expiring', alert, 'An active code or a batch expires within 7 days'),
  'webhook.test': body('webhook.test', z.object({ webhook_id: whole }), 'An admin asked for a test'),
}

type WithoutIds<Change> = Change extends object ? Omit<Change, keyof typeof changedCodes> : never

/** What a bulk event says, apart from which codes it is about. */
export type BulkChange = WithoutIds<z.infer<typeof bulkChange>>
