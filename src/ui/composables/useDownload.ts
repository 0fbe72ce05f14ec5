import { watch } from 'vue'
import { messagesOf } from '@/i18n/message'
import shell from '@/locales/en/shell'
import { download } from '../download'
import { useToastStore } from '../stores/toasts'
import { useAction, type Action } from './useAction'

/** Fetches a file and saves it. A button has no room for an error, so a failure is a toast. */
export function useDownload(): Action<[name: string, content: () => Promise<Blob | string>]> {
  const toasts = useToastStore()
  const action = useAction(async (name: string, content: () => Promise<Blob | string>) =>
    download(name, await content()),
  )
  watch(
    action.error,
    (error) => error && toasts.show(messagesOf(shell)('shell.downloadFailed', { reason: error.text }), 'failure'),
  )
  return action
}
