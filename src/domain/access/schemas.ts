import { z } from 'zod'
import { JSON_OBJECT, REQUIRED, TEXT, choiceRule, textRule } from '../shared/fieldRules'
import { zodMessage } from '../shared/messages'
import { ROLES, USER_ROLES } from './roles'

export const PASSWORD_LENGTH = { least: 10, most: 200 }

const TOO_LONG = zodMessage('rule.tooLong', { most: PASSWORD_LENGTH.most })

const name = textRule(100)
const email = z
  .string(TEXT)
  .trim()
  .toLowerCase()
  .min(1, REQUIRED)
  .max(254, zodMessage('rule.tooLong', { most: 254 }))
  .email(zodMessage('rule.email'))
const typedPassword = z.string(TEXT).min(1, REQUIRED).max(PASSWORD_LENGTH.most, TOO_LONG)
const newPassword = typedPassword.min(
  PASSWORD_LENGTH.least,
  zodMessage('rule.tooShort', { least: PASSWORD_LENGTH.least }),
)

const optionalPassword = z.preprocess((typed) => (typed === '' ? null : typed), newPassword.nullish())
const token = textRule(200)

export const signInSchema = z.object({ email, password: typedPassword }, JSON_OBJECT)
export const signInLinkSchema = z.object({ token }, JSON_OBJECT)
export const profileSchema = z.object({ name, email }, JSON_OBJECT)
export const setUpSchema = profileSchema.extend({ password: newPassword, token })
/** With single sign-on, a user needs no password. */
export const ssoSetUpSchema = setUpSchema.extend({ password: optionalPassword })
export const newUserSchema = profileSchema.extend({ role: choiceRule(USER_ROLES), password: newPassword })
/** An empty or missing password is left as it is. With single sign-on, this adds a user too. */
export const userChangeSchema = newUserSchema.extend({ password: optionalPassword })
export const passwordChangeSchema = z.object(
  { current_password: typedPassword, new_password: newPassword },
  JSON_OBJECT,
)
export const newKeySchema = z.object({ name, role: choiceRule(ROLES) }, JSON_OBJECT)

export type SignIn = z.output<typeof signInSchema>
export type UserProfile = z.output<typeof profileSchema>
export type SetUp = z.output<typeof ssoSetUpSchema>
export type UserChange = z.output<typeof userChangeSchema>
export type PasswordChange = z.output<typeof passwordChangeSchema>
export type NewKey = z.output<typeof newKeySchema>
