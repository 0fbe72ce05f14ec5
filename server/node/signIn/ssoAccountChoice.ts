// The identity provider keeps a session of its own, so left alone it answers with the same account every time.
// A cookie marks a browser whose next sign-on should be asked which account to use.
import type { Context } from 'hono'
import { deleteCookie, getCookie, setCookie } from 'hono/cookie'
import type { CookieOptions } from 'hono/utils/cookie'
import { isSecure, type SsoSettings } from './ssoSettings'

const COOKIE = 'discount_desk_choose_account'

// A provider's session can last for months.
const KEPT_DAYS = 365

const cookieOptions = (sso: SsoSettings): CookieOptions => ({
  path: '/api/sso',
  httpOnly: true,
  sameSite: 'Lax',
  secure: isSecure(sso),
})

export const mustChooseAccount = (c: Context): boolean => getCookie(c, COOKIE) !== undefined

export const requireAccountChoice = (c: Context, sso: SsoSettings): void =>
  setCookie(c, COOKIE, '1', { ...cookieOptions(sso), maxAge: KEPT_DAYS * 86_400 })

export function endAccountChoice(c: Context, sso: SsoSettings): void {
  if (mustChooseAccount(c)) deleteCookie(c, COOKIE, cookieOptions(sso))
}
