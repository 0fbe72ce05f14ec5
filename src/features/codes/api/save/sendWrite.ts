// The three writes. Each goes through the `api` option's function if there is one, and rejects on a refusal, also on
// one that comes with status 200.
import { callOwnApi } from '@/api/callOwnApi'
import { request } from '@/api/http'
import type { CodeId } from '@/domain/codes/discountCode'
import type { DiscountCodeTerms } from '@/options'
import { settings } from '@/settings'
import { urlForChanging, urlForCreating } from '../codeRoutes'
import { throwIfRefusal } from '../envelope'
import type { Reply } from './writeReplies'

function unlessRefusal(reply: Reply): Reply {
  throwIfRefusal(reply.data)
  return reply
}

export const sendWrite = async (method: string, url: string, data?: object): Promise<Reply> =>
  unlessRefusal(await request({ method, url, data }))

const writeOwn = async (call: () => Promise<unknown>): Promise<Reply> =>
  unlessRefusal(await callOwnApi(call, { isWrite: true }))

export async function sendCreate(body: object): Promise<Reply> {
  const { api } = settings
  if (api.create) return writeOwn(async () => api.create?.(body as DiscountCodeTerms))
  return sendWrite('POST', await urlForCreating(), body)
}

export async function sendUpdate(method: string, id: CodeId, body: object): Promise<Reply> {
  const { api } = settings
  if (api.update) return writeOwn(async () => api.update?.(id, body as DiscountCodeTerms))
  return sendWrite(method, await urlForChanging(id), body)
}

export async function sendDelete(id: CodeId): Promise<Reply> {
  const { api } = settings
  if (api.remove) return writeOwn(async () => api.remove?.(id))
  return sendWrite('DELETE', await urlForChanging(id))
}
