import { SsoError } from '../../access/identities'

/** Those of an ID token, or the provider's user info. */
export type Claims = Record<string, unknown>

// Some providers send a flag as text, and Entra ID has also sent "1".
const YES: unknown[] = [true, 'true', '1']

/** Entra ID has no email_verified. Its xms_edov says that the owner of the address's domain was verified. */
const isVerified = ({ email_verified, xms_edov }: Claims): boolean => YES.includes(email_verified ?? xms_edov)

/** Whether these claims settle the matter, so that there is no need to ask for the user info. */
export const settlesEmail = (claims: Claims, trustsEmails: boolean): boolean =>
  'email' in claims && (trustsEmails || 'email_verified' in claims || isVerified(claims))

/** The address by which an account may be matched to a user. */
export function vouchedEmailIn(claims: Claims, trustsEmails: boolean): string {
  const { email } = claims
  if (typeof email !== 'string' || !email)
    throw new SsoError('unverified_email', 'the provider sent no email address. Have it send the claim email')
  if (trustsEmails || isVerified(claims)) return email
  throw new SsoError(
    'unverified_email',
    'the provider sent neither email_verified nor xms_edov as true. Have it send one, or see OIDC_TRUST_EMAILS_FROM',
  )
}
