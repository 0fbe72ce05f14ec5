import { useConfirmDialog, useEventListener, type UseConfirmDialogReturn } from '@vueuse/core'
import { onBeforeRouteLeave, onBeforeRouteUpdate, type RouteLocationNormalized } from 'vue-router'
import { isHostSigningIn } from '@/api/signInAgain'

export interface LeaveGuardOptions {
  hasChanges: () => boolean
  /** It is too late to discard what is being saved, so leaving waits for the outcome. */
  isSaving: () => boolean
  onDiscard: () => void
}

/** Asks before unsaved changes are left behind. The caller shows the question. */
export function useLeaveGuard({
  hasChanges,
  isSaving,
  onDiscard,
}: LeaveGuardOptions): UseConfirmDialogReturn<void, void, void> {
  const question = useConfirmDialog()

  async function mayLeave(to: RouteLocationNormalized, from: RouteLocationNormalized): Promise<boolean> {
    if (!hasChanges() || to.path === from.path) return true
    // The host is leading the admin to its sign-in page. The stored draft will be here when they come back.
    if (isHostSigningIn()) return true
    if (isSaving() || (await question.reveal()).isCanceled) return false
    onDiscard()
    return true
  }
  onBeforeRouteLeave(mayLeave)
  onBeforeRouteUpdate(mayLeave)

  // A draft outlives a reload, but not its tab, and the browser does not say which is coming.
  useEventListener(window, 'beforeunload', (event) => {
    if (hasChanges() && !isHostSigningIn()) event.preventDefault()
  })
  return question
}
