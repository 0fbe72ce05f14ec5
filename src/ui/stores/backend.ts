import { useIntervalFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { asApiError, type ApiError } from '@/api/ApiError'
import { http } from '@/api/axiosClient'
import { takeMeta } from '@/api/meta'
import { onUnauthorised } from '@/api/signInAgain'
import { EXPECTED_USER_HEADER, may, type Permission, type User } from '@/domain/access/roles'
import { PASSWORDS_ONLY } from '@/domain/access/singleSignOn'
import type { Profile } from '@/domain/codes/fields'
import { dateIn } from '@/domain/shared/calendar'
import type { CodeAction } from '@/options'
import { settings } from '@/settings'
import { setDraftsOwner } from './drafts'

const CLOCK_TICK_MS = 30_000

/** What a screen or an action needs before it is offered. */
export interface AccessRequirements {
  isFullOnly?: boolean
  permission?: Permission
  codeAction?: CodeAction
}

/** What kind of backend the panel is talking to, who is signed in there, and what day it is there. */
export const useBackendStore = defineStore('discount-desk:backend', () => {
  const profile = ref<Profile>(settings.profile === 'full' ? 'full' : 'core')
  const isFull = computed(() => profile.value === 'full')
  const isDetected = ref(settings.profile === 'core')
  const timeZone = ref(settings.timeZone)
  const user = shallowRef<User>()
  watch(
    user,
    (current) => {
      Object.assign(http.defaults.headers, { [EXPECTED_USER_HEADER]: current?.id ?? null })
      if (current) setDraftsOwner(current.id)
    },
    { flush: 'sync' },
  )

  const signInMethods = shallowRef(PASSWORDS_ONLY)

  /** Set while the panel waits for the admin to sign in again. */
  const pendingSignIn = shallowRef<Promise<boolean>>()
  /** Resolves with whether the same user is back. Undefined if nobody was signed in. */
  function askToSignIn(): Promise<boolean> | undefined {
    const userId = user.value?.id
    if (userId === undefined) return undefined
    return (pendingSignIn.value ??= new Promise((resolve) =>
      watch(
        user,
        (next) => {
          pendingSignIn.value = undefined
          resolve(next?.id === userId)
        },
        { once: true },
      ),
    ))
  }
  onUnauthorised(askToSignIn)

  const shareUrl = ref(settings.shareUrl)
  /** Set when the bundled server is expected and did not answer. Nothing can be shown without it. */
  const error = shallowRef<ApiError>()

  const now = ref(new Date())
  const today = computed(() => dateIn(timeZone.value, now.value))
  useIntervalFn(() => (now.value = new Date()), CLOCK_TICK_MS)

  /** While the profile is `auto` and this has not succeeded, the panel keeps to the five routes. */
  async function detect(): Promise<void> {
    if (isDetected.value) return
    try {
      const meta = await takeMeta()
      isDetected.value = true
      profile.value = meta.profile
      if (meta.profile === 'core') return
      timeZone.value = meta.time_zone ?? timeZone.value
      shareUrl.value = meta.share_url ?? shareUrl.value
      signInMethods.value = meta.sign_in ?? PASSWORDS_ONLY
      user.value = meta.user ?? undefined
    } catch (failure) {
      if (isFull.value) error.value = asApiError(failure)
    }
  }

  /** A five-route backend has no roles that the panel knows of. It refuses what it must. */
  const can = (permission: Permission): boolean => !isFull.value || (!!user.value && may(user.value.role, permission))

  /** By the user's role on the bundled server, and by the `can` option in a host app. */
  const mayChangeCodes = (action: CodeAction): boolean =>
    can('change_codes') && (!settings.can || Boolean(settings.can(action)))

  const offers = ({ isFullOnly, permission, codeAction }: AccessRequirements): boolean =>
    (isFull.value || !isFullOnly) && (!permission || can(permission)) && (!codeAction || mayChangeCodes(codeAction))

  const isSignedOut = computed(() => isFull.value && isDetected.value && !user.value)

  return {
    profile,
    isFull,
    timeZone,
    today,
    shareUrl,
    user,
    signInMethods,
    isSignedOut,
    isSessionExpired: computed(() => !!pendingSignIn.value),
    error,
    detect,
    askToSignIn,
    can,
    mayChangeCodes,
    offers,
  }
})
