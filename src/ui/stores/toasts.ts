import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { Localizable } from '@/i18n/message'

export interface Toast {
  id: number
  text: Localizable
  kind: 'success' | 'warning' | 'failure'
}

const SHOWN_FOR_MS = 6000
const MOST_AT_ONCE = 3

/**
 * Short confirmations. A failure shows where it happened; only one with no such place comes here, and it stays.
 * A warning about a save may hold the last copy of a lost value, so newer toasts do not push it out either.
 */
export const useToastStore = defineStore('toasts', () => {
  const toasts = shallowRef<Toast[]>([])
  let lastId = 0

  function dismiss(id: number): void {
    toasts.value = toasts.value.filter((toast) => toast.id !== id)
  }

  function show(text: Localizable, kind: Toast['kind'] = 'success'): void {
    const id = ++lastId
    const all = [...toasts.value, { id, text, kind }]
    toasts.value = all.filter((toast, index) => toast.kind === 'warning' || index >= all.length - MOST_AT_ONCE)
    if (kind === 'success') setTimeout(() => dismiss(id), SHOWN_FOR_MS)
  }

  return { toasts, show, dismiss }
})
