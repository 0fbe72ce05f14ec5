import { defineStore } from 'pinia'
import * as api from '@/api/access/access'
import { failedWith } from '@/api/client/ApiError'
import type { User } from '@/domain/access/roles'
import type { SetUp, SignIn, UserChange, UserProfile } from '@/domain/access/schemas'
import { clearAllDrafts } from '../codes/drafts'
import { useBackendStore } from '../shared/backend'

/** The changes that can alter who is signed in. */
export const useAccountStore = defineStore('account', () => {
  const backend = useBackendStore()
  const become = (user: User): void => void (backend.user = user)

  async function signOut(): Promise<void> {
    await api.signOut().catch((error: unknown) => {
      if (!failedWith(error, 'unauthorised')) throw error
    })
    clearAllDrafts()
    backend.user = undefined
  }

  async function updateUser(id: number, change: UserChange): Promise<void> {
    const user = await api.updateUser(id, change)
    if (user.id === backend.user?.id) become(user)
  }

  return {
    signIn: (credentials: SignIn) => api.signIn(credentials).then(become),
    signInWithLink: (token: string) => api.signInWithLink(token).then(become),
    setUp: (admin: SetUp) => api.setUp(admin).then(become),
    updateProfile: (profile: UserProfile) => api.updateProfile(profile).then(become),
    signOut,
    updateUser,
  }
})
