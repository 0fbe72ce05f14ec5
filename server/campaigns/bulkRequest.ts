import { z } from 'zod'
import { BULK_ACTIONS } from '@/domain/campaigns/bulk'
import { DEACTIVATION_MODES } from '@/domain/codes/discountCode'
import { LIMITS } from '@/domain/codes/fields'
import { JSON_OBJECT, choiceRule, countRule, dateRule, optional } from '@/domain/shared/fieldRules'
import { isBlank, isRecord } from '@/domain/shared/values'
import { unknownPaths } from '../http/ignoredFields'
import { listOf } from '../http/listRule'
import { codeFilterFields } from '../http/querySchemas'
import { whole } from '../http/replySchemas'

const EMPTY_VALUE = 'This is empty, and would select more codes than a value does. Send a value, or leave it out.'

const idList = listOf<number>(Number.isSafeInteger, 'ids')
const describedIds = z.array(whole).max(LIMITS.codesAtOnce)

const bulkFields = z.object(
  {
    action: choiceRule(BULK_ACTIONS),
    ids: idList.optional(),
    // Strict, because a misspelled key would otherwise widen the action to every code.
    filter: z
      .object(codeFilterFields, JSON_OBJECT)
      .strict(`A filter has only ${Object.keys(codeFilterFields).join(', ')}.`)
      .optional(),
    except_ids: z.preprocess((ids) => (Array.isArray(ids) && ids.length === 0 ? undefined : ids), idList.optional()),
    expected_count: optional(countRule()).describe(
      'Refuse with 409 unless the filter, less except_ids, has exactly this many',
    ),
    expiration_date: dateRule.nullish(),
    deactivation_mode: optional(choiceRule(DEACTIVATION_MODES)),
  },
  JSON_OBJECT,
)

/**
 * An empty value in a filter is most often an unset variable, and would widen the action, perhaps to every code.
 * `expected_count` guards against that by itself, and an empty search means "any".
 */
function refuseEmptyFilterValues(sent: unknown, issues: z.RefinementCtx): unknown {
  if (!isRecord(sent) || !isRecord(sent.filter) || !isBlank(sent.expected_count)) return sent
  const { filter } = sent
  const selectsAll = Object.values(filter).every(isBlank)
  for (const [key, value] of Object.entries(filter))
    if (isBlank(value) && (key === 'batch_id' || (selectsAll && key !== 'q')))
      issues.addIssue({ code: 'custom', path: ['filter', key], message: EMPTY_VALUE })
  return sent
}

export const bulkBody = z
  .preprocess(refuseEmptyFilterValues, bulkFields)
  .refine(({ ids, filter }) => !ids !== !filter, 'Send either ids or filter.')
  .refine(({ ids, except_ids }) => !ids || !except_ids, {
    path: ['except_ids'],
    message: 'This goes with filter, not with ids.',
  })
  .refine(({ action, expiration_date }) => action !== 'set_expiry' || expiration_date !== undefined, {
    path: ['expiration_date'],
    message: 'Send a date, or null for no expiry.',
  })

export const describedBulkBody = bulkFields.extend({
  ids: describedIds.min(1).optional(),
  except_ids: describedIds.optional(),
})

/** Unknown fields, and known ones that mean nothing to this action. */
export function ignoredInBulk(sent: unknown, body: z.output<typeof bulkBody>): string[] {
  const isUnused = {
    expiration_date: body.action !== 'set_expiry' && body.expiration_date,
    deactivation_mode: body.action !== 'deactivate' && body.deactivation_mode,
    expected_count: body.ids && body.expected_count,
  }
  const unused = Object.entries(isUnused).flatMap(([field, isSo]) => (isSo ? [field] : []))
  return [...unknownPaths(bulkFields, sent), ...unused]
}
