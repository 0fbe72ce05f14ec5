// What happens after a 401.
import { settings } from '@/settings'
import { ApiError } from './ApiError'

let askInPanel = async (): Promise<boolean> => false

/** Sets the panel's own handler for a 401. It resolves with whether the admin has signed in again. */
export const onUnauthorised = (callback: () => Promise<boolean>): void => void (askInPanel = callback)

let hostAnswer: Promise<boolean> | undefined
let wasHostAsked = false

/** True from a 401 that the host app was told about, until a request succeeds. It may lead to its sign-in page. */
export const isHostSigningIn = (): boolean => wasHostAsked

/** Requests that fail together share one call, so that the host refreshes its token or shows its dialog once. */
function askHost(onUnauthorized: () => unknown): Promise<boolean> {
  wasHostAsked = true
  return (hostAnswer ??= Promise.resolve()
    .then(onUnauthorized)
    .then((answer) => answer === true)
    .catch((error: unknown) => (console.error(error), false))
    .finally(() => (hostAnswer = undefined)))
}

/** After a 401, a read is sent again once the admin has signed in again. A write is not. */
export async function withSignInAgain<T>(isWrite: boolean, sendOnce: () => Promise<T>): Promise<T> {
  async function send(): Promise<T> {
    const reply = await sendOnce()
    wasHostAsked = false
    return reply
  }
  try {
    return await send()
  } catch (error) {
    if (!(error instanceof ApiError) || error.kind !== 'unauthorised') throw error
    const { onUnauthorized } = settings
    // A sign-in page of the backend's own is offered as a link, where the failure is shown.
    if (error.signInUrl && !onUnauthorized) throw error
    const isSignedInAgain = onUnauthorized ? askHost(onUnauthorized) : askInPanel()
    if (isWrite || !(await isSignedInAgain)) throw error
    return send()
  }
}
