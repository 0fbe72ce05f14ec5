import { MANY_TENANTS, isGoogle, standsForManyTenants } from './ssoIssuers'

const CLIENT_AUTH_METHODS = ['client_secret_basic', 'client_secret_post'] as const
const ACCOUNT_PROMPTS = ['select_account', 'login', 'off'] as const

export type ClientAuthMethod = (typeof CLIENT_AUTH_METHODS)[number]

export interface SsoSettings {
  issuer: URL
  clientId: string
  clientSecret: string
  /** The panel's origin, as browsers reach it. */
  publicUrl: string
  /** Whether the issuer's email addresses count as verified, whatever it says of them. */
  trustsEmails: boolean
  /** How the secret is sent. If unset, the provider's discovery document decides. */
  clientAuthMethod?: ClientAuthMethod
  /** How the provider is asked to let someone choose an account. If unset, each way is tried. */
  accountPrompt?: (typeof ACCOUNT_PROMPTS)[number]
}

export const isSecure = ({ publicUrl }: SsoSettings): boolean => publicUrl.startsWith('https:')

const PROVIDER_VARIABLES = ['OIDC_ISSUER', 'OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET']

const isLoopback = ({ hostname }: URL): boolean => /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)

// No message repeats a value: a secret may have been pasted into the wrong variable.
function webAddress(name: string, text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (!url || !/^https?:$/.test(url.protocol)) throw new Error(`${name} must be an address that starts with https://.`)
  if (url.username || url.password || url.search || url.hash)
    throw new Error(`${name} must have no user name, password, query or fragment.`)
  return url
}

function issuerOf(text: string): URL {
  const url = webAddress('OIDC_ISSUER', text)
  if (url.protocol === 'http:' && !isLoopback(url))
    throw new Error('OIDC_ISSUER must start with https://, unless the provider is on this machine.')
  // Given that address, openid-client would no longer check whose document it is.
  if (url.pathname.includes('/.well-known/'))
    throw new Error('OIDC_ISSUER must be the issuer itself. Leave out /.well-known/openid-configuration.')
  if (standsForManyTenants(url)) throw new Error(`${MANY_TENANTS}.`)
  return url
}

/** The setting names the issuer, so that the trust does not pass unnoticed to the next provider. */
function trustsEmailsOf(issuer: URL, trusted: string): boolean {
  if (!trusted) return false
  if (!URL.canParse(trusted) || new URL(trusted).href !== issuer.href)
    throw new Error('OIDC_TRUST_EMAILS_FROM must be the same as OIDC_ISSUER, or unset.')
  if (isGoogle(issuer)) throw new Error('OIDC_TRUST_EMAILS_FROM cannot be Google, where anyone can make an account.')
  return true
}

export function publicUrlOf(text: string): string {
  const url = webAddress('PUBLIC_URL', text)
  if (url.pathname !== '/') throw new Error('PUBLIC_URL must have no path: the server needs a host name to itself.')
  return url.origin
}

/** Undefined while single sign-on is not set up. Throws if it is only partly set up. */
export function readSsoSettings(env: NodeJS.ProcessEnv): SsoSettings | undefined {
  const valueOf = (name: string): string => env[name]?.trim() ?? ''
  if (!PROVIDER_VARIABLES.some(valueOf)) return undefined
  const missing = [...PROVIDER_VARIABLES, 'PUBLIC_URL'].filter((name) => !valueOf(name))
  if (missing.length > 0) throw new Error(`Single sign-on is only partly set up. Also set ${missing.join(', ')}.`)

  function choiceOf<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const choice = choices.find((known) => known === valueOf(name))
    if (valueOf(name) && !choice) throw new Error(`${name} must be one of ${choices.join(', ')}.`)
    return choice
  }

  const issuer = issuerOf(valueOf('OIDC_ISSUER'))
  return {
    issuer,
    clientId: valueOf('OIDC_CLIENT_ID'),
    clientSecret: valueOf('OIDC_CLIENT_SECRET'),
    publicUrl: publicUrlOf(valueOf('PUBLIC_URL')),
    trustsEmails: trustsEmailsOf(issuer, valueOf('OIDC_TRUST_EMAILS_FROM')),
    clientAuthMethod: choiceOf('OIDC_CLIENT_AUTH_METHOD', CLIENT_AUTH_METHODS),
    accountPrompt: choiceOf('OIDC_ACCOUNT_PROMPT', ACCOUNT_PROMPTS),
  }
}
