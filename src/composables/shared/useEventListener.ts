import { onScopeDispose } from 'vue'

export function useEventListener<E extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: E) => void,
): void {
  target.addEventListener(type, listener as EventListener)
  onScopeDispose(() => target.removeEventListener(type, listener as EventListener))
}
