import type { Context } from 'hono'
import { setCookie } from 'hono/cookie'
import type { User } from '@/domain/access/roles'
import { SIGN_IN_DAYS, type SignedIn } from '../../access/signIns'
import { SIGN_IN_COOKIE } from '../../http/headers'

// Either header can be believed: forging one only makes the forger's own cookie stricter.
const isBehindTls = ({ req }: Context): boolean =>
  [req.header('x-forwarded-proto'), req.header('origin')].some((value) => value?.startsWith('https'))

export function withCookie(c: Context, { user, token }: SignedIn, isSecure = false): User {
  setCookie(c, SIGN_IN_COOKIE, token, {
    httpOnly: true,
    sameSite: 'Lax',
    secure: isSecure || isBehindTls(c),
    maxAge: SIGN_IN_DAYS * 86_400,
  })
  return user
}
