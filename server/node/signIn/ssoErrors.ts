// Turns what openid-client throws into a line for the operator's log. It keeps the library's own words and the
// provider's error code. The rest of such an error can hold tokens.
import { isRecord } from '@/domain/shared/values'
import { SsoError } from '../../access/identities'
import { MANY_TENANTS, hasTenantPlaceholder } from './ssoIssuers'

/** The value at a path of properties, if it is text. */
function textAt(root: unknown, ...path: string[]): string | undefined {
  const value = path.reduce((parent, key) => (isRecord(parent) ? parent[key] : undefined), root)
  return typeof value === 'string' ? value : undefined
}

/** What to do about the mistakes in a set-up for which the library's words are too general. */
function adviceFor(error: Error): string | undefined {
  const algorithm = textAt(error, 'cause', 'cause', 'alg') ?? textAt(error, 'cause', 'cause', 'header', 'alg')
  if (algorithm && /^HS\d{3}$/.test(algorithm))
    return `the ID token is signed with ${algorithm}, which uses the client secret. Have the provider sign with a key pair, such as RS256`
  const issuer = textAt(error, 'cause', 'body', 'issuer')
  if (!issuer) return undefined
  return hasTenantPlaceholder(issuer) ? MANY_TENANTS : `the provider calls itself ${issuer}. OIDC_ISSUER must match`
}

/** `secretSentBy` is the client authentication method, for an error of the request that sends the secret. */
export function asSsoError(error: unknown, secretSentBy?: string): SsoError {
  if (error instanceof SsoError) return error
  if (!(error instanceof Error)) return new SsoError('failed')
  const { cause } = error
  if (cause instanceof SsoError) return cause

  const code = /^[a-z]+(_[a-z]+)+$/.exec(textAt(error, 'error') ?? '')?.[0]
  const status = 'status' in error ? Number(error.status) : undefined
  const isCheck = cause instanceof Error && /^(OperationProcessing|UnsupportedOperation)Error$/.test(cause.name)
  const advice =
    secretSentBy && (code === 'invalid_client' || status === 401)
      ? `the secret was sent by ${secretSentBy}. Check OIDC_CLIENT_ID, OIDC_CLIENT_SECRET and OIDC_CLIENT_AUTH_METHOD`
      : adviceFor(error)
  const detail = [error.message, isCheck && cause.message, code, status && `status ${status}`, advice]
  return new SsoError(code === 'access_denied' ? 'denied' : 'failed', detail.filter(Boolean).join(': '))
}
