import { useBroadcastChannel } from '@vueuse/core'
import { onMounted, watch } from 'vue'
import { getMeta } from '@/api/client/meta'
import { useBackendStore } from '@/stores/shared/backend'
import { useTabReturn } from '../shared/useTabReturn'

// The page's opener policy cuts a new tab off from the one that opened it, so they speak over a channel.
const CHANNEL = 'discount-desk:signed-in'

/** Tells the panel's other tabs to look at who is signed in. */
export function announceSignIn(): void {
  const channel = new BroadcastChannel(CHANNEL)
  channel.postMessage(Date.now())
  channel.close()
}

/** For a tab whose sign-in has lapsed: takes up one that is made in another tab. */
export function useSignInElsewhere(): void {
  const backend = useBackendStore()

  async function refresh({ takesUser }: { takesUser: boolean }): Promise<void> {
    // After a failure the question stays on the screen, and the next return to this tab asks again.
    const meta = await getMeta().catch(() => undefined)
    if (meta?.profile !== 'full') return
    backend.signInMethods = meta.sign_in ?? backend.signInMethods
    if (takesUser && meta.user) backend.user = meta.user
  }

  // Passwords may have been turned off since this tab was opened.
  onMounted(() => refresh({ takesUser: false }))
  watch(useBroadcastChannel({ name: CHANNEL }).data, () => refresh({ takesUser: true }))
  useTabReturn(() => refresh({ takesUser: true }))
}
