// An attempt lives in a cookie of the browser that began it. So any instance can finish it, and a stranger who only
// begins attempts stores nothing here.
import type { Context } from 'hono'
import { deleteCookie, getCookie, setCookie } from 'hono/cookie'
import type { CookieOptions } from 'hono/utils/cookie'
import { z } from 'zod'
import { returnPath } from '@/domain/access/returnPath'
import type { SsoProblem } from '@/domain/access/singleSignOn'
import { choiceRule } from '@/domain/shared/fieldRules'
import { SsoError, assertUnspent, signInAs } from '../../access/identities'
import { newToken } from '../../access/keys'
import { param } from '../../http/querySchemas'
import { route, type Route } from '../../http/route'
import { notFound } from '../../HttpError'
import type { Attempt, IdentityProvider } from './identityProvider'
import { withCookie } from './signInCookie'
import { endAccountChoice, mustChooseAccount, requireAccountChoice } from './ssoAccountChoice'
import { isSecure, type SsoSettings } from './ssoSettings'

const START_PATH = '/sso/start'
const CALLBACK_PATH = '/sso/callback'
const ATTEMPT_MINUTES = 15

// After these, the same account would only be turned away again.
const PROBLEMS_OF_THE_ACCOUNT: SsoProblem[] = ['unknown_user', 'unverified_email', 'other_account', 'denied']

// The errors with which providers answer a `prompt` that they do not support.
const PROMPT_REFUSALS = ['invalid_request', 'account_selection_required', 'unmet_authentication_requirements']

interface Plan {
  /** The panel's path to return to. */
  next: string
  /** The first is sent as `prompt`. The rest are tried in turn if the provider refuses it. */
  prompts: string[]
}

export interface SingleSignOn extends SsoSettings {
  reportFailure: (problem: string, detail: string) => void
}

export const ssoStartUrl = ({ publicUrl }: SsoSettings): string => `${publicUrl}/api${START_PATH}`

// One for each attempt, so that two tabs can sign in at once.
const cookieName = (state: string): string => `discount_desk_sso_${state}`

const cookieOptions = (sso: SsoSettings): CookieOptions => ({
  path: `/api${CALLBACK_PATH}`,
  httpOnly: true,
  // Strict would keep it from the request that the provider's page leads to.
  sameSite: 'Lax',
  secure: isSecure(sso),
})

function keepAttempt(c: Context, sso: SsoSettings, { state, nonce, verifier }: Attempt, { next, prompts }: Plan): void {
  const options = { ...cookieOptions(sso), maxAge: ATTEMPT_MINUTES * 60 }
  setCookie(c, cookieName(state), [nonce, verifier, next, ...prompts].join(' '), options)
}

function takeAttempt(c: Context, sso: SsoSettings, state: string): (Attempt & Plan) | undefined {
  const [nonce, verifier, next, ...prompts] = (/^\w+$/.test(state) && getCookie(c, cookieName(state))?.split(' ')) || []
  if (!nonce || !verifier) return undefined
  deleteCookie(c, cookieName(state), cookieOptions(sso))
  return { state, nonce, verifier, next: returnPath(next), prompts }
}

/** A person is looking, so even a fault of ours ends on the sign-in page, in their language. */
function backToSignIn(c: Context, sso: SingleSignOn, error: unknown, next = '/'): Response {
  const problem = error instanceof SsoError ? error.problem : 'failed'
  sso.reportFailure(problem, error instanceof Error ? error.message : '')
  if (PROBLEMS_OF_THE_ACCOUNT.includes(problem)) requireAccountChoice(c, sso)
  return c.redirect(`/sign-in?${new URLSearchParams(next === '/' ? { problem } : { problem, next })}`)
}

export function ssoRoutes(settings?: SingleSignOn): Route[] {
  let provider: Promise<IdentityProvider> | undefined
  const providerOf = (sso: SsoSettings): Promise<IdentityProvider> =>
    (provider ??= import('./identityProvider').then(({ identityProvider }) =>
      identityProvider(sso, `${sso.publicUrl}/api${CALLBACK_PATH}`),
    ))

  function configured(): SingleSignOn {
    if (!settings) throw notFound('Single sign-on is not set up on this server.')
    return settings
  }

  async function sendToProvider(c: Context, sso: SingleSignOn, plan: Plan): Promise<Response> {
    // PKCE wants 43 characters or more.
    const attempt = { state: newToken(), nonce: newToken(), verifier: newToken() + newToken() }
    const url = await (await providerOf(sso)).authorizationUrl(attempt, plan.prompts[0])
    keepAttempt(c, sso, attempt, plan)
    return c.redirect(url)
  }

  return [
    route({
      operationId: 'startSingleSignOn',
      method: 'get',
      path: START_PATH,
      access: 'open',
      summary: 'Send a browser to the identity provider. It comes back to the panel’s path `next`',
      query: z.object({
        next: z.string().optional(),
        choose_account: param(choiceRule(['true'] as const)).describe('Have the provider ask which account to use'),
      }),
      status: 302,
      errors: { 404: ['not_found'] },
      replyHeaders: ['Location', 'Set-Cookie'],
      async handle({ query, c }) {
        const sso = configured()
        const next = returnPath(query.next)
        try {
          const isChoosing = query.choose_account || mustChooseAccount(c)
          const prompts = isChoosing ? await (await providerOf(sso)).accountPrompts() : []
          return await sendToProvider(c, sso, { next, prompts })
        } catch (error) {
          return backToSignIn(c, sso, error, next)
        }
      },
    }),
    route({
      operationId: 'finishSingleSignOn',
      method: 'get',
      path: CALLBACK_PATH,
      access: 'open',
      summary: 'Take a browser back from the identity provider, and give it a cookie',
      query: z.object({ state: z.string().optional(), code: z.string().optional(), error: z.string().optional() }),
      status: 302,
      errors: { 404: ['not_found'] },
      replyHeaders: ['Location', 'Set-Cookie'],
      async handle({ ctx, query: { state = '', error: providerError = '' }, c }) {
        const sso = configured()
        const attempt = takeAttempt(c, sso, state)
        try {
          await assertUnspent(ctx, ctx.db.reader, state)
          if (!attempt) throw new SsoError('wrong_state')
          const [sentPrompt, ...prompts] = attempt.prompts
          if (sentPrompt && PROMPT_REFUSALS.includes(providerError)) {
            sso.reportFailure('prompt_refused', `the provider refused prompt=${sentPrompt}. See OIDC_ACCOUNT_PROMPT`)
            return await sendToProvider(c, sso, { next: attempt.next, prompts })
          }
          const identity = await (await providerOf(sso)).identify(new URL(c.req.url).search, attempt)
          withCookie(c, await signInAs(ctx, identity, state), isSecure(sso))
          endAccountChoice(c, sso)
          return c.redirect(attempt.next)
        } catch (error) {
          return backToSignIn(c, sso, error, attempt?.next)
        }
      },
    }),
  ]
}
