import type { AxiosResponse } from 'axios'
// zod's tree-shakable build, because checking replies is part of the list's first load.
import * as z from 'zod/v4-mini'
import { ROLES } from '@/domain/access/roles'
import { ApiError } from './ApiError'
import './zodSettings'

export const userReply = z.object({
  id: z.number(),
  name: z.string(),
  email: z.string(),
  role: z.enum(ROLES),
  has_password: z.boolean(),
  sso_linked: z.boolean(),
  created_at: z.string(),
})

export function readReply<Schema extends z.ZodMiniType>(
  schema: Schema,
  { data }: AxiosResponse<unknown>,
): z.output<Schema> {
  const parsed = z.safeParse(schema, data)
  if (!parsed.success) throw new ApiError('unreadable', {}, { cause: parsed.error })
  return parsed.data
}

export function totalOf({ headers }: AxiosResponse<unknown>): number {
  const total = Number(headers['x-total-count'])
  if (!Number.isInteger(total)) throw new ApiError('unreadable')
  return total
}

export interface Page<T> {
  items: T[]
  total: number
}

export const readPage = <Schema extends z.ZodMiniType>(
  item: Schema,
  response: AxiosResponse<unknown>,
): Page<z.output<Schema>> => ({
  items: readReply(z.array(item), response),
  total: totalOf(response),
})
