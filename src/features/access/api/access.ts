// Part of the list's first load. What only the Users, API keys and account pages need is in users.ts and keys.ts.
import { request } from '@/api/http'
import { readReply, userReply } from '@/api/replies'
import type { User } from '@/domain/access/roles'
import type { SetUp, SignIn, UserProfile } from '@/domain/access/schemas'

const sendForUser = async (method: string, url: string, data: object): Promise<User> =>
  readReply(userReply, await request({ method, url, data }))

export const signIn = (credentials: SignIn): Promise<User> => sendForUser('POST', '/sign-in', credentials)
export const signInWithLink = (token: string): Promise<User> => sendForUser('POST', '/sign-in/link', { token })
export const setUp = (admin: SetUp): Promise<User> => sendForUser('POST', '/setup', admin)
export const signOut = (): Promise<unknown> => request({ method: 'POST', url: '/sign-out' })

export const updateProfile = (profile: UserProfile): Promise<User> => sendForUser('PUT', '/account', profile)
