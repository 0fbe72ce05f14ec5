import * as z from 'zod/v4-mini'
import { request, type RequestOptions } from '@/api/http'
import { readReply } from '@/api/replies'
import { ROLES, type ApiKey } from '@/domain/access/roles'
import type { NewKey } from '@/domain/access/schemas'

const keyReply = z.object({
  id: z.number(),
  name: z.string(),
  role: z.enum(ROLES),
  prefix: z.string(),
  last_used_at: z.nullable(z.string()),
  created_at: z.string(),
  created_by: z.string(),
})

export const listKeys = async (options: RequestOptions): Promise<ApiKey[]> =>
  readReply(z.array(keyReply), await request({ url: '/keys', ...options }))
export const listUserKeys = async (userId: number, options: RequestOptions): Promise<ApiKey[]> =>
  readReply(z.array(keyReply), await request({ url: `/users/${userId}/keys`, ...options }))
/** Gives the key itself, which is never shown again. */
export const createKey = async (data: NewKey, idempotencyKey: string): Promise<string> =>
  readReply(
    z.object({ key: z.string() }),
    await request({ method: 'POST', url: '/keys', data, headers: { 'Idempotency-Key': idempotencyKey } }),
  ).key
export const revokeKey = (id: number): Promise<unknown> => request({ method: 'DELETE', url: `/keys/${id}` })
