import { watch } from 'vue'
import { download } from '@/download'
import { useToastStore } from '@/stores/shared/toasts'
import { useAction, type Action } from './useAction'

/** Fetches a file and saves it. A button has no room for an error, so a failure is a toast. */
export function useDownload(): Action<[name: string, content: () => Promise<Blob | string>]> {
  const toasts = useToastStore()
  const action = useAction(async (name: string, content: () => Promise<Blob | string>) =>
    download(name, await content()),
  )
  watch(action.error, (error) => error && toasts.show(`The download failed. ${error.message}`, 'failure'))
  return action
}
