import { z } from 'zod'
import { SOURCES } from '@/domain/codes/discountCode'
import { DISCOUNT_TYPES, LIMITS } from '@/domain/codes/fields'
import { PAGE_SIZE } from '@/domain/codes/listQuery'
import { STATE_FILTERS } from '@/domain/codes/state'
import { choiceRule, dateRule, expecting, textRule, unmarkedId, type Rule } from '@/domain/shared/fieldRules'
import { zodMessage } from '@/domain/shared/messages'
import { isBlank } from '@/domain/shared/values'

const MAX_PAGE_SIZE = 200

/** An empty parameter counts as a missing one. */
export const param = <T>(rule: Rule<T>): Rule<T | undefined> =>
  z.preprocess((value) => (isBlank(value) ? undefined : value), rule.optional())

export function requiredWholeParam(most = Number.MAX_SAFE_INTEGER): Rule<number> {
  const message =
    most === Number.MAX_SAFE_INTEGER
      ? 'Enter a whole number from 1.'
      : zodMessage('rule.wholeNumber', { least: 1, most })
  const digits = (value: unknown): unknown => (typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value)
  return z.preprocess(digits, z.number(expecting(message)).int(message).min(1, message).max(most, message))
}

export const wholeParam = (most?: number): Rule<number | undefined> => param(requiredWholeParam(most))

/** Part of a company's or an order's id, or of a company's name. */
export const idSearchParam = z.preprocess(unmarkedId, param(textRule(LIMITS.nameLength)))

export const companyIdParam = z.preprocess(unmarkedId, param(textRule(LIMITS.idLength)))

export const pageParam = wholeParam(LIMITS.count).describe('From 1')
export const pageSizeParam = wholeParam(MAX_PAGE_SIZE).describe(`${PAGE_SIZE} by default`)

export const pagingFields = {
  page: pageParam.transform((page) => page ?? 1),
  page_size: pageSizeParam.transform((size) => size ?? PAGE_SIZE),
}

export const rangeFields = {
  from: param(dateRule).describe('The first day to include'),
  to: param(dateRule).describe('The last day to include'),
}

const orEmpty = <T>(rule: Rule<T>): Rule<T | ''> => param(rule).transform((value) => value ?? '')

export const codeFilterFields = {
  q: orEmpty(textRule(LIMITS.nameLength)).describe('Text in the code or the name, in any case'),
  type: orEmpty(choiceRule(DISCOUNT_TYPES)),
  state: orEmpty(choiceRule(STATE_FILTERS)),
  source: orEmpty(choiceRule(SOURCES)),
  batch_id: wholeParam().transform((id) => String(id ?? '')),
}
