import type { HttpBindings } from '@hono/node-server'
import type { Context } from 'hono'
import { deleteCookie, getCookie, setCookie } from 'hono/cookie'
import type { User } from '@/domain/access/roles'
import { setUpSchema, signInSchema } from '@/domain/access/schemas'
import { actorOfKey } from '../access/keys'
import { SIGN_IN_DAYS, actorOfSignIn, setUp, signIn, signOut, type SignedIn } from '../access/signIns'
import type { Authentication } from '../app'
import type { Services } from '../context'
import { userReply } from '../http/replySchemas'
import { route } from '../http/route'
import { HttpError, serverMessage } from '../HttpError'

const COOKIE = 'discount_desk'

function isCrossOrigin({ req }: Context): boolean {
  const site = req.header('sec-fetch-site')
  if (site) return site !== 'same-origin' && site !== 'none'
  // Browsers send Sec-Fetch-Site only over HTTPS and to localhost. Programs send neither header.
  const origin = req.header('origin')
  if (!origin) return false
  return !URL.canParse(origin) || ![req.header('host'), req.header('x-forwarded-host')].includes(new URL(origin).host)
}

// Either header can be believed: forging one only makes the forger's own cookie stricter.
const isBehindTls = ({ req }: Context): boolean =>
  [req.header('x-forwarded-proto'), req.header('origin')].some((value) => value?.startsWith('https'))

function withCookie(c: Context, { user, token }: SignedIn): User {
  setCookie(c, COOKIE, token, {
    httpOnly: true,
    sameSite: 'Lax',
    secure: isBehindTls(c),
    maxAge: SIGN_IN_DAYS * 86_400,
  })
  return user
}

const routes = [
  route({
    operationId: 'signIn',
    method: 'post',
    path: '/sign-in',
    access: 'open',
    summary: 'Sign in, and get a cookie',
    body: signInSchema,
    reply: userReply,
    errors: { 401: ['wrong_password'], 429: ['too_many_attempts'] },
    replyHeaders: ['Set-Cookie'],
    handle: async ({ ctx, body, address, c }) => withCookie(c, await signIn(ctx, body, address())),
  }),
  route({
    operationId: 'setUp',
    method: 'post',
    path: '/setup',
    access: 'open',
    summary: 'Create the first admin, with the token that the server printed',
    body: setUpSchema,
    status: 201,
    reply: userReply,
    errors: { 400: ['already_set_up', 'invalid_token'] },
    replyHeaders: ['Set-Cookie'],
    handle: async ({ ctx, body, c }) => withCookie(c, await setUp(ctx, body)),
  }),
  route({
    operationId: 'signOut',
    method: 'post',
    path: '/sign-out',
    access: 'credential',
    summary: 'End this sign-in',
    status: 204,
    replyHeaders: ['Set-Cookie'],
    async handle({ ctx, c }) {
      await signOut(ctx)
      deleteCookie(c, COOKIE)
    },
  }),
]

/** API keys for programs, and a cookie for people. */
export const keysAndCookies = (services: Services, { trustProxy = false } = {}): Authentication => ({
  routes,
  async identify(c) {
    if (!['GET', 'HEAD'].includes(c.req.method) && isCrossOrigin(c))
      throw new HttpError(403, 'cross_origin', serverMessage('server.crossOrigin'))
    const key = /^Bearer +(\S+)$/i.exec(c.req.header('authorization') ?? '')?.[1]
    if (key) return actorOfKey(services, key)
    const token = getCookie(c, COOKIE)
    return token ? actorOfSignIn(services, token) : undefined
  },
  addressOf(c) {
    // The last address is the one that our own proxy added. The client may have written those before it.
    const forwarded = trustProxy && c.req.header('x-forwarded-for')?.split(',').at(-1)?.trim()
    return forwarded || (c.env as HttpBindings | undefined)?.incoming.socket.remoteAddress || 'unknown'
  },
})
