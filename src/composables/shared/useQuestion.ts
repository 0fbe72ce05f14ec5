import { onScopeDispose, shallowRef, type ShallowRef } from 'vue'

export interface Question<T> {
  isOpen: ShallowRef<boolean>
  /** Resolves with the answer, or with undefined when the dialog is dismissed. */
  ask: () => Promise<T | undefined>
  answer: (value?: T) => void
}

/** Lets code await a dialog. */
export function useQuestion<T>(): Question<T> {
  const isOpen = shallowRef(false)
  let settle: ((value?: T) => void) | undefined

  function answer(value?: T): void {
    isOpen.value = false
    settle?.(value)
  }

  function ask(): Promise<T | undefined> {
    settle?.()
    isOpen.value = true
    return new Promise((resolve) => (settle = resolve))
  }

  onScopeDispose(() => settle?.())
  return { isOpen, ask, answer }
}
