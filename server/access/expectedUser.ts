import type { Context } from 'hono'
import { EXPECTED_USER_HEADER } from '@/domain/access/roles'
import type { Actor } from '../context'
import { HttpError } from '../HttpError'

/**
 * A browser's tabs share one cookie, so a sign-in in one tab changes whom the others act as. The panel names the user
 * that it shows, and a request that would be made as anyone else is refused.
 */
export function assertExpectedUser({ req }: Context, caller: Actor | undefined): void {
  const expectedId = req.header(EXPECTED_USER_HEADER)
  if (expectedId && caller?.user && expectedId !== String(caller.user.id))
    throw new HttpError(401, 'user_changed', 'Another user has signed in to this browser.')
}
