import { defineStore } from 'pinia'
import { computed, onScopeDispose, ref, shallowRef } from 'vue'
import { takeMeta } from '@/api/firstRequests'
import type { Meta } from '@/api/meta'
import { dateIn } from '@/domain/calendar'
import { settings } from '@/settings'

const CLOCK_TICK_MS = 30_000

/** What kind of backend the panel is talking to, and what day it is there. */
export const useBackendStore = defineStore('backend', () => {
  const meta = shallowRef<Meta | undefined>(settings.profile === 'core' ? { profile: 'core' } : undefined)
  const timeZone = computed(() => (meta.value?.profile === 'full' && meta.value.timeZone) || settings.timeZone)

  const now = ref(new Date())
  const today = computed(() => dateIn(timeZone.value, now.value))
  const clock = setInterval(() => (now.value = new Date()), CLOCK_TICK_MS)
  onScopeDispose(() => clearInterval(clock))

  /** Until this succeeds, the panel keeps to the five routes. */
  async function detect(): Promise<void> {
    meta.value ??= await takeMeta().catch(() => undefined)
  }

  return { timeZone, today, detect }
})
