import * as z from 'zod/v4-mini'
import { request, type RequestOptions } from '@/api/http'
import { readReply, userReply } from '@/api/replies'
import type { AccessToEnd, User } from '@/domain/access/roles'
import type { PasswordChange, UserChange } from '@/domain/access/schemas'

const paramsOf = ({ revokeKeys, unlinkSso }: AccessToEnd): object => ({
  revoke_keys: revokeKeys?.toString() || undefined,
  unlink_sso: unlinkSso || undefined,
})

export const listUsers = async (options: RequestOptions): Promise<User[]> =>
  readReply(z.array(userReply), await request({ url: '/users', ...options }))
export const addUser = async (data: UserChange): Promise<User> =>
  readReply(userReply, await request({ method: 'POST', url: '/users', data }))
export const updateUser = async (id: number, data: UserChange, toEnd: AccessToEnd): Promise<User> =>
  readReply(userReply, await request({ method: 'PUT', url: `/users/${id}`, data, params: paramsOf(toEnd) }))
export const removeUser = (id: number, revokeKeys: readonly number[]): Promise<unknown> =>
  request({ method: 'DELETE', url: `/users/${id}`, params: paramsOf({ revokeKeys }) })
export const unlinkUser = (id: number): Promise<unknown> => request({ method: 'DELETE', url: `/users/${id}/sso` })

export const changePassword = (data: PasswordChange): Promise<unknown> =>
  request({ method: 'PUT', url: '/account/password', data })
