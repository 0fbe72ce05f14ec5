// What is known about particular identity providers, and cannot be learnt from their discovery documents.
import { unescape } from 'node:querystring'

const ENTRA_HOSTS =
  /^(login\.(microsoftonline\.(com|us)|partner\.microsoftonline\.cn|chinacloudapi\.cn|microsoft\.com)|(login|sts)\.windows\.net)$/

// The id is that of the tenant which holds every personal Microsoft account.
const SHARED_ENTRA_TENANTS = ['common', 'organizations', 'consumers', '9188040d-6c67-4c5b-b112-36a304b66dad']

export const MANY_TENANTS =
  'OIDC_ISSUER stands for many tenants, so another organisation’s accounts could sign in. Use your own tenant’s issuer'

const isEntra = ({ hostname }: URL): boolean => ENTRA_HOSTS.test(hostname)

export const isGoogle = ({ hostname }: URL): boolean => hostname === 'accounts.google.com'

/** As in https://login.microsoftonline.com/{tenantid}/v2.0, for which openid-client takes a token of any tenant. */
export const hasTenantPlaceholder = (issuer: string): boolean => /\{.*\}/.test(issuer)

export function standsForManyTenants(issuer: URL): boolean {
  const path = unescape(issuer.pathname).toLowerCase()
  const [tenant = '', version] = path.split('/').filter(Boolean)
  // Entra's form of path also counts on another host, such as a custom domain.
  return (
    hasTenantPlaceholder(path) || (SHARED_ENTRA_TENANTS.includes(tenant) && (isEntra(issuer) || version === 'v2.0'))
  )
}

/** These two show a list of accounts for prompt=select_account, without saying so in `prompt_values_supported`. */
export const hasAccountChooser = (issuer: URL): boolean => isGoogle(issuer) || isEntra(issuer)
