// The only file that imports openid-client. It is loaded by the first single sign-on.
import * as openid from 'openid-client'
import { SsoError, type Identity } from '../access/identities'
import type { SsoSettings } from './ssoSettings'

const TIMEOUT_SECONDS = 10

/** What ties the provider's answer to the browser that asked for it. */
export interface Attempt {
  state: string
  nonce: string
  verifier: string
}

export interface IdentityProvider {
  authorizationUrl: (attempt: Attempt) => Promise<string>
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

/** Keeps the library's own words and the provider's error code. The rest of such an error can hold tokens. */
function asSsoError(error: unknown): SsoError {
  if (error instanceof SsoError) return error
  if (!(error instanceof Error)) return new SsoError('failed')
  if (error.cause instanceof SsoError) return error.cause
  const code = 'error' in error && /^[a-z]+(_[a-z]+)+$/.test(String(error.error)) ? String(error.error) : ''
  const status = 'status' in error ? `status ${Number(error.status)}` : ''
  const check = error.cause instanceof Error && error.cause.name === 'OperationProcessingError' && error.cause.message
  const detail = [error.message, check, code, status].filter(Boolean).join(': ')
  return new SsoError(code === 'access_denied' ? 'denied' : 'failed', detail)
}

const explained = <T>(work: Promise<T>): Promise<T> => work.catch((error: unknown) => Promise.reject(asSsoError(error)))

/** In the body where the provider allows that, because providers disagree on how Basic credentials are encoded. */
const clientAuthentication =
  (secret: string): openid.ClientAuth =>
  (server, ...request) => {
    const methods = server.token_endpoint_auth_methods_supported ?? ['client_secret_basic']
    const needsBasic = methods.includes('client_secret_basic') && !methods.includes('client_secret_post')
    return (needsBasic ? openid.ClientSecretBasic : openid.ClientSecretPost)(secret)(server, ...request)
  }

// Some providers send the flag as text.
const verifiedEmailIn = ({ email, email_verified }: Record<string, unknown>): string | undefined =>
  typeof email === 'string' && (email_verified === true || email_verified === 'true') ? email : undefined

export function identityProvider(
  { issuer, clientId, clientSecret }: SsoSettings,
  redirectUri: string,
): IdentityProvider {
  let discovering: Promise<openid.Configuration> | undefined

  /** Asked afresh each time, so that a browser is told of an outage instead of being sent into it. */
  const discover = (): Promise<openid.Configuration> =>
    (discovering ??= openid
      .discovery(issuer, clientId, undefined, clientAuthentication(clientSecret), {
        [openid.customFetch]: reach,
        timeout: TIMEOUT_SECONDS,
        execute: [
          openid.enableNonRepudiationChecks,
          ...(issuer.protocol === 'http:' ? [openid.allowInsecureRequests] : []),
        ],
      })
      .finally(() => (discovering = undefined)))

  const authorizationUrl = async ({ state, nonce, verifier }: Attempt): Promise<string> =>
    openid.buildAuthorizationUrl(await discover(), {
      redirect_uri: redirectUri,
      scope: 'openid email',
      state,
      nonce,
      code_challenge: await openid.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
    }).href

  async function identify(query: string, { state, nonce, verifier }: Attempt): Promise<Identity> {
    const config = await discover()
    const tokens = await openid.authorizationCodeGrant(config, new URL(redirectUri + query), {
      expectedState: state,
      expectedNonce: nonce,
      pkceCodeVerifier: verifier,
    })
    // Expecting a nonce makes the ID token a must.
    const claims = tokens.claims() as openid.IDToken
    const mustAsk = !('email' in claims && 'email_verified' in claims) && config.serverMetadata().userinfo_endpoint
    return {
      issuer: claims.iss,
      subject: claims.sub,
      verifiedEmail: async () =>
        verifiedEmailIn(
          mustAsk ? await explained(openid.fetchUserInfo(config, tokens.access_token, claims.sub)) : claims,
        ),
    }
  }

  return {
    authorizationUrl: (attempt) => explained(authorizationUrl(attempt)),
    identify: (query, attempt) => explained(identify(query, attempt)),
  }
}
