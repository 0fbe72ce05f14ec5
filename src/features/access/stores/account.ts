import { defineStore } from 'pinia'
import { asApiError } from '@/api/ApiError'
import { getMeta } from '@/api/meta'
import type { User } from '@/domain/access/roles'
import type { SetUp, SignIn, UserProfile } from '@/domain/access/schemas'
import { useBackendStore } from '@/ui/stores/backend'
import { clearAllDrafts } from '@/ui/stores/drafts'
import * as api from '../api/access'

/** The changes that can alter who is signed in. */
export const useAccountStore = defineStore('discount-desk:account', () => {
  const backend = useBackendStore()
  const setUser = (user: User): void => void (backend.user = user)

  async function signOut(): Promise<void> {
    await api.signOut().catch((error: unknown) => {
      const { kind, code } = asApiError(error)
      // After user_changed, the browser is still signed in, as someone else.
      if (kind !== 'unauthorised' || code === 'user_changed') throw error
    })
    clearAllDrafts()
    backend.user = undefined
  }

  /** After a change to any user, who may be the one signed in. */
  function updateIfSignedIn(user: User): void {
    if (user.id === backend.user?.id) setUser(user)
  }

  /** Asks if another tab has signed someone else in. The server would refuse this tab's next request anyway. */
  async function checkUser(): Promise<void> {
    const shown = backend.user
    const meta = shown && (await getMeta().catch(() => undefined))
    if (meta?.profile === 'full' && meta.user && meta.user.id !== shown?.id && shown === backend.user)
      void backend.askToSignIn()
  }

  return {
    signIn: (credentials: SignIn) => api.signIn(credentials).then(setUser),
    signInWithLink: (token: string) => api.signInWithLink(token).then(setUser),
    setUp: (admin: SetUp) => api.setUp(admin).then(setUser),
    updateProfile: (profile: UserProfile) => api.updateProfile(profile).then(setUser),
    signOut,
    updateIfSignedIn,
    checkUser,
  }
})
