import { messagesOf } from '@/i18n/message'
import shell from '@/locales/en/shell'
import { useToastStore } from '../stores/toasts'

const message = messagesOf(shell)

// navigator.clipboard exists only on HTTPS and localhost, and an office server is often neither. VueUse's useClipboard
// has a fallback too, but it says "copied" whether or not that worked, and a new API key is shown only once.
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
    if (isCopied) toasts.show(message('shell.copied', { what }))
    else toasts.show(message('shell.copyRefused'), 'failure')
  }
}
