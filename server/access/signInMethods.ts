import { newUserSchema } from '@/domain/access/schemas'
import { PASSWORDS_ONLY, type SignInMethods } from '@/domain/access/singleSignOn'
import type { Services } from '../context'
import { HttpError, serverMessage, validated } from '../HttpError'

export const signInMethodsOf = ({ signInMethods }: Services): SignInMethods => signInMethods ?? PASSWORDS_ONLY

export function assertPasswordsOn(services: Services): void {
  if (!signInMethodsOf(services).passwords)
    throw new HttpError(403, 'passwords_off', serverMessage('server.passwordsOff'))
}

/** Without single sign-on, a new user who had no password could never get in. */
export function assertWayIn(services: Services, password?: string | null): void {
  if (!signInMethodsOf(services).sso_url) validated(newUserSchema.pick({ password: true }), { password })
}
