import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { localize } from '@/i18n'
import type { Localizable } from '@/i18n/message'
import { settings } from '@/settings'

export interface Toast {
  id: number
  text: Localizable
  kind: 'success' | 'warning' | 'failure'
}

const SHOWN_FOR_MS = 6000
const MOST_AT_ONCE = 3

/** The host's failure to show a toast must not make a save that succeeded look as if it had failed. */
function notifyHost(text: Localizable, kind: Toast['kind']): void {
  try {
    settings.notify?.({ type: kind === 'failure' ? 'error' : kind, message: localize(text) })
  } catch (error) {
    console.error(error)
  }
}

/**
 * Short confirmations. A failure shows where it happened; only one with no such place comes here, and it stays.
 * A warning about a save may hold the last copy of a lost value, so newer toasts do not push it out either.
 */
export const useToastStore = defineStore('discount-desk:toasts', () => {
  const toasts = shallowRef<Toast[]>([])
  let lastId = 0

  function dismiss(id: number): void {
    toasts.value = toasts.value.filter((toast) => toast.id !== id)
  }

  function show(text: Localizable, kind: Toast['kind'] = 'success'): void {
    if (settings.notify) return notifyHost(text, kind)
    const id = ++lastId
    const all = [...toasts.value, { id, text, kind }]
    toasts.value = all.filter((toast, index) => toast.kind === 'warning' || index >= all.length - MOST_AT_ONCE)
    if (kind === 'success') setTimeout(() => dismiss(id), SHOWN_FOR_MS)
  }

  return { toasts, show, dismiss }
})
