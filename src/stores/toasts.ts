import { defineStore } from 'pinia'
import { ref } from 'vue'

export interface Toast {
  id: number
  text: string
}

const SHOWN_FOR_MS = 6000
const MOST_AT_ONCE = 3

/** Short confirmations. A failure is never a toast: it stays where it happened, until it is dealt with. */
export const useToastStore = defineStore('toasts', () => {
  const toasts = ref<Toast[]>([])
  let lastId = 0

  function dismiss(id: number): void {
    toasts.value = toasts.value.filter((toast) => toast.id !== id)
  }

  function show(text: string): void {
    const id = ++lastId
    toasts.value = [...toasts.value, { id, text }].slice(-MOST_AT_ONCE)
    setTimeout(() => dismiss(id), SHOWN_FOR_MS)
  }

  return { toasts, show, dismiss }
})
