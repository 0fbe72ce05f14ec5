import { computed, reactive, type ComputedRef } from 'vue'
import { ApiError } from '@/api/ApiError'
import type { ApiKey, User } from '@/domain/access/roles'
import { messagesOf } from '@/i18n/message'
import access from '@/locales/en/access'
import { useAsyncData } from '@/ui/composables/useAsyncData'
import { listUserKeys } from '../api/keys'

export interface KeyChoice {
  offered: ComputedRef<ApiKey[]>
  isChosen: (key: ApiKey) => boolean
  toggle: (key: ApiKey) => void
  /** Looks again, and rejects if there is a key that the admin has not been shown. It is then among those offered. */
  chosenIds: () => Promise<number[]>
}

/** Which of a user's API keys go when the user is removed or given a lesser role. */
export function useKeysToRevoke(user: User | undefined, isOffered: (key: ApiKey) => boolean = () => true): KeyChoice {
  const { data, error, reload } = useAsyncData(async (signal) => (user ? listUserKeys(user.id, { signal }) : []))
  const offered = computed(() => data.value?.filter(isOffered) ?? [])

  const choices = reactive(new Map<number, boolean>())
  // Checkout may depend on a billing key, so that is never revoked by default.
  const isChosen = ({ id, role }: ApiKey): boolean => choices.get(id) ?? role !== 'billing'

  async function chosenIds(): Promise<number[]> {
    const shownIds = offered.value.map(({ id }) => id)
    await reload()
    if (error.value) throw error.value
    if (offered.value.some(({ id }) => !shownIds.includes(id)))
      throw new ApiError('refused', { message: messagesOf(access)('userKeys.unseen') })
    return offered.value.filter(isChosen).map(({ id }) => id)
  }

  return { offered, isChosen, toggle: (key) => void choices.set(key.id, !isChosen(key)), chosenIds }
}
