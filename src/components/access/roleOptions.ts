import type { Role } from '@/domain/access/roles'
import { choiceLabel } from '@/domain/codes/describe'

const DESCRIPTIONS: Record<Role, string> = {
  viewer: 'Reads everything about codes, and gets quotes.',
  editor: 'Also changes codes, and voids redemptions.',
  admin: 'Can do everything, and manages users and keys.',
  billing: 'Quotes, redeems and voids. For a billing system.',
}

export const roleOptions = (roles: readonly Role[]): { value: Role; label: string; description: string }[] =>
  roles.map((value) => ({ value, label: choiceLabel(value), description: DESCRIPTIONS[value] }))
