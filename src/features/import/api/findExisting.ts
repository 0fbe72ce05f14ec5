import * as z from 'zod/v4-mini'
import { LONG_TIMEOUT_MS, request } from '@/api/http'
import { readReply } from '@/api/replies'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { spellingKey } from '@/domain/import/spellingKey'
import type { FindStored } from '@/domain/import/storedCodes'
import { listCodes, readCode } from '@/features/codes'

/** On the bundled server. */
export const findExisting: FindStored = async (codes) => {
  const reply = await request({
    method: 'POST',
    url: '/discount-codes/import/existing',
    data: { codes },
    timeout: LONG_TIMEOUT_MS,
  })
  return readReply(z.array(z.unknown()), reply).map((row) => readCode(row, 'full'))
}

/** On a five-route backend. The function that it gives loads the list once, however often it is called. */
export function findInList(): FindStored {
  let list: Promise<{ codes: DiscountCode[] }> | undefined
  return async (spellings) => {
    const keys = new Set(spellings.map(spellingKey))
    return (await (list ??= listCodes())).codes.filter((code) => keys.has(spellingKey(code.discount_code)))
  }
}
