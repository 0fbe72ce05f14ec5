import { z } from 'zod'
import { ROLES, USER_ROLES } from './access'
import { choiceRule, expecting, textRule } from './fieldRules'
import { MESSAGES } from './messages'

export const PASSWORD_LENGTH = { least: 10, most: 200 }

const BODY = expecting('Send a JSON object.')
const TOO_LONG = `Use at most ${PASSWORD_LENGTH.most} characters.`

const name = textRule(100)
const email = z
  .string(expecting('Enter text.'))
  .trim()
  .toLowerCase()
  .min(1, MESSAGES.required)
  .max(254, 'Use at most 254 characters.')
  .email('Enter an email address.')
const typedPassword = z.string(expecting('Enter text.')).min(1, MESSAGES.required).max(PASSWORD_LENGTH.most, TOO_LONG)
const newPassword = typedPassword.min(PASSWORD_LENGTH.least, `Use at least ${PASSWORD_LENGTH.least} characters.`)

export const signInSchema = z.object({ email, password: typedPassword }, BODY)
export const profileSchema = z.object({ name, email }, BODY)
export const setUpSchema = profileSchema.extend({ password: newPassword, token: textRule(200) })
export const newUserSchema = profileSchema.extend({ role: choiceRule(USER_ROLES), password: newPassword })
/** An empty or missing password is left as it is. */
export const userChangeSchema = newUserSchema.extend({
  password: z.preprocess((typed) => (typed === '' ? null : typed), newPassword.nullish()),
})
export const passwordChangeSchema = z.object({ current_password: typedPassword, new_password: newPassword }, BODY)
export const newKeySchema = z.object({ name, role: choiceRule(ROLES) }, BODY)

export type SignIn = z.output<typeof signInSchema>
export type UserProfile = z.output<typeof profileSchema>
export type SetUp = z.output<typeof setUpSchema>
export type NewUser = z.output<typeof newUserSchema>
export type UserChange = z.output<typeof userChangeSchema>
export type PasswordChange = z.output<typeof passwordChangeSchema>
export type NewKey = z.output<typeof newKeySchema>
