import * as z from 'zod/v4-mini'
import { ROLES, type ApiKey, type User } from '@/domain/access/roles'
import type { NewKey, PasswordChange, SetUp, SignIn, UserChange, UserProfile } from '@/domain/access/schemas'
import { request, type RequestOptions } from '../client/http'
import { readReply, userReply } from '../client/replies'

const keyReply = z.object({
  id: z.number(),
  name: z.string(),
  role: z.enum(ROLES),
  prefix: z.string(),
  last_used_at: z.nullable(z.string()),
  created_at: z.string(),
  created_by: z.string(),
})

const sendForUser = async (method: string, url: string, data: object): Promise<User> =>
  readReply(userReply, await request({ method, url, data }))

export const signIn = (credentials: SignIn): Promise<User> => sendForUser('POST', '/sign-in', credentials)
export const signInWithLink = (token: string): Promise<User> => sendForUser('POST', '/sign-in/link', { token })
export const setUp = (admin: SetUp): Promise<User> => sendForUser('POST', '/setup', admin)
export const signOut = (): Promise<unknown> => request({ method: 'POST', url: '/sign-out' })

export const updateProfile = (profile: UserProfile): Promise<User> => sendForUser('PUT', '/account', profile)
export const changePassword = (data: PasswordChange): Promise<unknown> =>
  request({ method: 'PUT', url: '/account/password', data })

export const listUsers = async (options: RequestOptions): Promise<User[]> =>
  readReply(z.array(userReply), await request({ url: '/users', ...options }))
export const addUser = (user: UserChange): Promise<User> => sendForUser('POST', '/users', user)
export const updateUser = (id: number, change: UserChange): Promise<User> => sendForUser('PUT', `/users/${id}`, change)
export const removeUser = (id: number): Promise<unknown> => request({ method: 'DELETE', url: `/users/${id}` })
export const unlinkUser = (id: number): Promise<unknown> => request({ method: 'DELETE', url: `/users/${id}/sso` })

export const listKeys = async (options: RequestOptions): Promise<ApiKey[]> =>
  readReply(z.array(keyReply), await request({ url: '/keys', ...options }))
/** Gives the key itself, which is never shown again. */
export const createKey = async (data: NewKey, idempotencyKey: string): Promise<string> =>
  readReply(
    z.object({ key: z.string() }),
    await request({ method: 'POST', url: '/keys', data, headers: { 'Idempotency-Key': idempotencyKey } }),
  ).key
export const revokeKey = (id: number): Promise<unknown> => request({ method: 'DELETE', url: `/keys/${id}` })
