import { describeRole } from '@/domain/access/describe'
import type { Role } from '@/domain/access/roles'
import { localize, useTranslator } from '@/i18n'
import access from '@/locales/en/access'

const t = useTranslator(access)

export const roleOptions = (roles: readonly Role[]): { value: Role; label: string; description: string }[] =>
  roles.map((value) => ({ value, label: localize(describeRole(value)), description: t(`access.may.${value}`) }))
