import { may, type Role } from './roles'

/** How a server lets people in. */
export interface SignInMethods {
  passwords: boolean
  /** Where a browser starts single sign-on. Null while that is not set up. */
  sso_url: string | null
}

export const PASSWORDS_ONLY: SignInMethods = { passwords: true, sso_url: null }

/** Single sign-on admits whoever owns a user's email address, so with it only an admin may choose one. */
export const mayChangeOwnEmail = (role: Role, { sso_url }: SignInMethods): boolean =>
  !sso_url || may(role, 'manage_access')

/** Why single sign-on let nobody in. The server sends the browser to the sign-in page with one of these. */
export const SSO_PROBLEMS = [
  'unknown_user',
  'unverified_email',
  'other_account',
  'wrong_state',
  'already_used',
  'denied',
  'provider_down',
  'failed',
] as const

export type SsoProblem = (typeof SSO_PROBLEMS)[number]
