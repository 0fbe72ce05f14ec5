// What happens after a 401.
import { settings } from '@/settings'
import { ApiError, errorMessage } from './ApiError'

/** Resolves with whether the admin has signed in again. Undefined if they cannot be asked to. */
type AskToSignIn = () => Promise<boolean> | undefined

let askInPanel: AskToSignIn = () => undefined

/** Sets the panel's own handler for a 401. */
export const onUnauthorised = (callback: AskToSignIn): void => void (askInPanel = callback)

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
    if (!isSignedInAgain) throw error
    // This notice outlasts the dialog that asks the admin to sign in, so it must not ask too.
    if (isWrite)
      throw new ApiError('unauthorised', { code: error.code, message: errorMessage('error.writeSignedOut') }, error)
    if (!(await isSignedInAgain)) throw error
    return send()
  }
}
