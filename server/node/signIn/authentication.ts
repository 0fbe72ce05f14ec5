import type { HttpBindings } from '@hono/node-server'
import type { Context } from 'hono'
import { deleteCookie, getCookie } from 'hono/cookie'
import { signInLinkSchema, signInSchema, ssoSetUpSchema } from '@/domain/access/schemas'
import { keyChecker } from '../../access/keyChecker'
import { signInWithLink } from '../../access/signInLinks'
import { assertWayIn } from '../../access/signInMethods'
import { actorOfSignIn, setUp, signIn, signOut } from '../../access/signIns'
import type { Authentication } from '../../app'
import type { Services } from '../../context'
import { SIGN_IN_COOKIE } from '../../http/headers'
import { userReply } from '../../http/replySchemas'
import { route } from '../../http/route'
import { HttpError, serverMessage } from '../../HttpError'
import { withCookie } from './signInCookie'
import { requireAccountChoice } from './ssoAccountChoice'
import { ssoRoutes, type SingleSignOn } from './ssoRoutes'

function isCrossOrigin({ req }: Context): boolean {
  const site = req.header('sec-fetch-site')
  if (site) return site !== 'same-origin' && site !== 'none'
  // Browsers send Sec-Fetch-Site only over HTTPS and to localhost. Programs send neither header.
  const origin = req.header('origin')
  if (!origin) return false
  return !URL.canParse(origin) || ![req.header('host'), req.header('x-forwarded-host')].includes(new URL(origin).host)
}

const SIGN_OUT_PATH = '/sign-out'

const routes = [
  route({
    operationId: 'signIn',
    method: 'post',
    path: '/sign-in',
    access: 'open',
    summary: 'Sign in, and get a cookie',
    body: signInSchema,
    reply: userReply,
    errors: { 401: ['wrong_password'], 403: ['passwords_off'], 429: ['too_many_attempts'] },
    replyHeaders: ['Set-Cookie'],
    handle: async ({ ctx, body, address, c }) => withCookie(c, await signIn(ctx, body, address())),
  }),
  route({
    operationId: 'signInWithLink',
    method: 'post',
    path: '/sign-in/link',
    access: 'open',
    summary: 'Sign in with the token that `users sign-in-link` printed, and get a cookie',
    body: signInLinkSchema,
    reply: userReply,
    errors: { 400: ['invalid_token'] },
    replyHeaders: ['Set-Cookie'],
    handle: async ({ ctx, body, c }) => withCookie(c, await signInWithLink(ctx, body.token)),
  }),
  route({
    operationId: 'setUp',
    method: 'post',
    path: '/setup',
    access: 'open',
    summary: 'Create the first admin, with the token that the server printed',
    body: ssoSetUpSchema,
    status: 201,
    reply: userReply,
    errors: { 400: ['already_set_up', 'invalid_token'] },
    replyHeaders: ['Set-Cookie'],
    async handle({ ctx, body, c }) {
      assertWayIn(ctx, body.password)
      return withCookie(c, await setUp(ctx, body))
    },
  }),
  route({
    operationId: 'signOut',
    method: 'post',
    path: SIGN_OUT_PATH,
    access: 'credential',
    summary: 'End this sign-in',
    status: 204,
    replyHeaders: ['Set-Cookie'],
    async handle({ ctx, c }) {
      await signOut(ctx)
      deleteCookie(c, SIGN_IN_COOKIE)
    },
  }),
]

/** API keys for programs, and a cookie for people. */
export function keysAndCookies(
  services: Services,
  { trustProxy, sso }: { trustProxy?: boolean; sso?: SingleSignOn } = {},
): Authentication {
  const actorOfKey = keyChecker(services)
  return {
    routes: [...routes, ...ssoRoutes(sso)],
    async identify(c) {
      if (!['GET', 'HEAD'].includes(c.req.method) && isCrossOrigin(c))
        throw new HttpError(403, 'cross_origin', serverMessage('server.crossOrigin'))
      // Not in the route, which a sign-in that has lapsed never reaches. The provider's session outlives ours.
      if (sso && c.req.method === 'POST' && c.req.path === `/api${SIGN_OUT_PATH}`) requireAccountChoice(c, sso)
      const key = /^Bearer +(\S+)$/i.exec(c.req.header('authorization') ?? '')?.[1]
      if (key) return actorOfKey(key)
      const token = getCookie(c, SIGN_IN_COOKIE)
      return token ? actorOfSignIn(services, token) : undefined
    },
    addressOf(c) {
      // The last address is the one that our own proxy added. The client may have written those before it.
      const forwarded = trustProxy && c.req.header('x-forwarded-for')?.split(',').at(-1)?.trim()
      return forwarded || (c.env as HttpBindings | undefined)?.incoming.socket.remoteAddress || 'unknown'
    },
  }
}
