import { z } from 'zod'
import { LIMITS } from '@/domain/codes/fields'
import { toEnglish } from '@/i18n/format'

/** Its length is checked before its items, so that a huge list is refused at once. */
export const listOf = <T>(isItem: (item: unknown) => boolean, items = ''): z.ZodType<T[]> =>
  z.custom<T[]>(
    (list) => Array.isArray(list) && list.length >= 1 && list.length <= LIMITS.codesAtOnce && list.every(isItem),
    `Send a list of 1 to ${toEnglish(LIMITS.codesAtOnce)}${items && ` ${items}`}.`,
  )
