import { useBroadcastChannel } from '@vueuse/core'
import { onMounted, shallowRef, watch, type Ref } from 'vue'
import { getMeta } from '@/api/meta'
import type { User } from '@/domain/access/roles'
import { useTabReturn } from '@/ui/composables/useTabReturn'
import { useBackendStore } from '@/ui/stores/backend'

// The page's opener policy cuts a new tab off from the one that opened it, so they speak over a channel.
const CHANNEL = 'discount-desk:signed-in'

/** Tells the panel's other tabs to look at who is signed in. */
export function announceSignIn(): void {
  const channel = new BroadcastChannel(CHANNEL)
  channel.postMessage(Date.now())
  channel.close()
}

/**
 * For a tab whose session has expired: adopts a sign-in that the same user makes in another tab. Anyone else is only
 * reported, as `otherUser`, because going on as them discards what was typed here.
 */
export function useSignInElsewhere(): { otherUser: Ref<User | undefined> } {
  const backend = useBackendStore()
  const otherUser = shallowRef<User>()

  async function refresh({ takesUser }: { takesUser: boolean }): Promise<void> {
    // After a failure the question stays on the screen, and the next return to this tab asks again.
    const meta = await getMeta().catch(() => undefined)
    if (meta?.profile !== 'full') return
    backend.signInMethods = meta.sign_in ?? backend.signInMethods
    const user = meta.user ?? undefined
    const isSameUser = user?.id === backend.user?.id
    otherUser.value = isSameUser ? undefined : user
    if (takesUser && isSameUser) backend.user = user
  }

  // Passwords may have been turned off since this tab was opened.
  onMounted(() => refresh({ takesUser: false }))
  watch(useBroadcastChannel({ name: CHANNEL }).data, () => refresh({ takesUser: true }))
  useTabReturn(() => refresh({ takesUser: true }))
  return { otherUser }
}
