export const USER_ROLES = ['viewer', 'editor', 'admin'] as const
/** An API key can have any of these; a person only one of USER_ROLES. */
export const ROLES = [...USER_ROLES, 'billing'] as const

export type Role = (typeof ROLES)[number]

const GRANTS = {
  quote: ROLES,
  read_redemptions: ROLES,
  read: USER_ROLES,
  change_codes: ['editor', 'admin'],
  void: ['editor', 'admin', 'billing'],
  redeem: ['admin', 'billing'],
  manage_access: ['admin'],
} satisfies Record<string, readonly Role[]>

export type Permission = keyof typeof GRANTS

export const rolesThatMay = (permission: Permission): readonly Role[] => GRANTS[permission]

export const may = (role: Role, permission: Permission): boolean => rolesThatMay(permission).includes(role)

/** Whether a role allows something that another does not. Billing does against an editor, who cannot redeem. */
export const mayDoMore = (role: Role, than: Role): boolean =>
  Object.values<readonly Role[]>(GRANTS).some((roles) => roles.includes(role) && !roles.includes(than))

export interface User {
  id: number
  name: string
  email: string
  role: Role
  has_password: boolean
  /** Whether single sign-on knows them by an account at the identity provider. */
  sso_linked: boolean
  created_at: string
}

/** Carries the id of the user whom the panel shows as signed in. */
export const EXPECTED_USER_HEADER = 'X-Expected-User'

export interface ApiKey {
  id: number
  name: string
  role: Role
  /** The key's first characters, to tell it from others. */
  prefix: string
  last_used_at: string | null
  created_at: string
  created_by: string
}

/** Of one user's keys: every one, or those with these ids. */
export type KeysToRevoke = 'all' | readonly number[]

/** Access that is taken away along with a change to a user: both happen, or neither. */
export interface AccessToEnd {
  revokeKeys?: KeysToRevoke
  unlinkSso?: boolean
}
