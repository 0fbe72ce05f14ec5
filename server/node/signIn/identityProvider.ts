// The only file that imports openid-client. It is loaded by the first single sign-on.
import * as openid from 'openid-client'
import { SsoError, type Identity } from '../../access/identities'
import { settlesEmail, vouchedEmailIn } from './ssoEmail'
import { asSsoError } from './ssoErrors'
import { MANY_TENANTS, hasAccountChooser, hasTenantPlaceholder } from './ssoIssuers'
import type { ClientAuthMethod, SsoSettings } from './ssoSettings'

const TIMEOUT_SECONDS = 10

/** What ties the provider's answer to the browser that asked for it. */
export interface Attempt {
  state: string
  nonce: string
  verifier: string
}

export interface IdentityProvider {
  /** The values of `prompt` that may get the provider to ask which account to use, the likeliest first. */
  accountPrompts: () => Promise<string[]>
  authorizationUrl: (attempt: Attempt, prompt?: string) => Promise<string>
  /** Takes the query with which the provider sent the browser back. */
  identify: (query: string, attempt: Attempt) => Promise<Identity>
}

const reach: openid.CustomFetch = async (url, options) => {
  const { origin } = new URL(url)
  const response = await fetch(url, options as RequestInit).catch((error: Error) => {
    throw new SsoError('provider_down', `${origin}: ${(error.cause as NodeJS.ErrnoException)?.code ?? error.name}`)
  })
  if (response.status < 500) return response
  await response.body?.cancel()
  throw new SsoError('provider_down', `${origin}: status ${response.status}`)
}

const explained = <T>(work: Promise<T>, secretSentBy?: ClientAuthMethod): Promise<T> =>
  work.catch((error: unknown) => Promise.reject(asSsoError(error, secretSentBy)))

/** In the body where the provider allows that, because providers disagree on how Basic credentials are encoded. */
function defaultAuthMethod(server: openid.ServerMetadata): ClientAuthMethod {
  const methods = server.token_endpoint_auth_methods_supported ?? ['client_secret_basic']
  const needsBasic = methods.includes('client_secret_basic') && !methods.includes('client_secret_post')
  return needsBasic ? 'client_secret_basic' : 'client_secret_post'
}

const CLIENT_AUTH = { client_secret_basic: openid.ClientSecretBasic, client_secret_post: openid.ClientSecretPost }

export function identityProvider(
  { issuer, clientId, clientSecret, trustsEmails, clientAuthMethod, accountPrompt }: SsoSettings,
  redirectUri: string,
): IdentityProvider {
  const authMethodAt = (server: openid.ServerMetadata): ClientAuthMethod =>
    clientAuthMethod ?? defaultAuthMethod(server)
  const authenticate: openid.ClientAuth = (server, ...request) =>
    CLIENT_AUTH[authMethodAt(server)](clientSecret)(server, ...request)

  let discovering: Promise<openid.Configuration> | undefined

  /** Asked afresh each time, so that a browser is told of an outage instead of being sent into it. */
  const discover = (): Promise<openid.Configuration> =>
    (discovering ??= openid
      .discovery(issuer, clientId, undefined, authenticate, {
        [openid.customFetch]: reach,
        timeout: TIMEOUT_SECONDS,
        execute: [
          openid.enableNonRepudiationChecks,
          ...(issuer.protocol === 'http:' ? [openid.allowInsecureRequests] : []),
        ],
      })
      .then((config) => {
        if (hasTenantPlaceholder(config.serverMetadata().issuer)) throw new SsoError('failed', MANY_TENANTS)
        return config
      })
      .finally(() => (discovering = undefined)))

  /** Every provider must support login. Keycloak and Authentik pass over select_account without a word. */
  async function accountPrompts(): Promise<string[]> {
    if (accountPrompt) return accountPrompt === 'off' ? [] : [accountPrompt]
    const listed = (await discover()).serverMetadata().prompt_values_supported
    const canSelect = hasAccountChooser(issuer) || (Array.isArray(listed) && listed.includes('select_account'))
    return canSelect ? ['select_account', 'login'] : ['login', 'select_account']
  }

  const authorizationUrl = async ({ state, nonce, verifier }: Attempt, prompt?: string): Promise<string> =>
    openid.buildAuthorizationUrl(await discover(), {
      redirect_uri: redirectUri,
      scope: 'openid email',
      state,
      nonce,
      code_challenge: await openid.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
      ...(prompt && { prompt }),
    }).href

  async function identify(query: string, { state, nonce, verifier }: Attempt): Promise<Identity> {
    const config = await discover()
    const server = config.serverMetadata()
    const grant = openid.authorizationCodeGrant(config, new URL(redirectUri + query), {
      expectedState: state,
      expectedNonce: nonce,
      pkceCodeVerifier: verifier,
    })
    const tokens = await explained(grant, authMethodAt(server))
    // Expecting a nonce makes the ID token a must.
    const claims = tokens.claims() as openid.IDToken
    const mustAsk = !settlesEmail(claims, trustsEmails) && server.userinfo_endpoint
    return {
      issuer: claims.iss,
      subject: claims.sub,
      verifiedEmail: async () =>
        vouchedEmailIn(
          mustAsk ? await explained(openid.fetchUserInfo(config, tokens.access_token, claims.sub)) : claims,
          trustsEmails,
        ),
    }
  }

  return {
    accountPrompts: () => explained(accountPrompts()),
    authorizationUrl: (attempt, prompt) => explained(authorizationUrl(attempt, prompt)),
    identify: (query, attempt) => explained(identify(query, attempt)),
  }
}
