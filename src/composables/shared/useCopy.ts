import { useToastStore } from '@/stores/shared/toasts'

// navigator.clipboard exists only on HTTPS and localhost, and an office server is often neither.
function copyBySelection(text: string): boolean {
  const focused = document.activeElement
  const area = Object.assign(document.createElement('textarea'), { value: text, className: 'visually-hidden' })
  ;(focused?.parentElement ?? document.body).append(area)
  area.select()
  const isCopied = document.execCommand('copy')
  area.remove()
  if (focused instanceof HTMLElement) focused.focus()
  return isCopied
}

/** Copies text and says how it went. */
export function useCopy(): (text: string, what?: string) => Promise<void> {
  const toasts = useToastStore()
  return async (text, what = text) => {
    let isCopied = true
    try {
      await navigator.clipboard.writeText(text)
    } catch {
      isCopied = copyBySelection(text)
    }
    if (isCopied) toasts.show(`Copied ${what}.`)
    else toasts.show('This browser does not allow copying. Select the text and copy it.', 'failure')
  }
}
