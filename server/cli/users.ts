import { text } from 'node:stream/consumers'
import { Option, type Command } from 'commander'
import { USER_ROLES, type User } from '@/domain/access/roles'
import { newUserSchema, userChangeSchema } from '@/domain/access/schemas'
import { randomCode } from '@/domain/codes/randomCode'
import { unlinkUser } from '../access/identities'
import { forgetAttempts } from '../access/passwordChecks'
import { LINK_MINUTES, issueLinkToken } from '../access/signInLinks'
import { keysOf } from '../access/userKeys'
import { addUser, removeUser, toUser, updateUser, userByEmail } from '../access/users'
import type { AppContext } from '../context'
import { validated } from '../HttpError'
import { assertExists } from '../node/services'
import { publicUrlOf } from '../node/signIn/ssoSettings'
import { tableOfKeys } from './keys'
import { addCommand, storageOf, withDatabase, type CommonOptions } from './options'

interface UserOptions extends CommonOptions {
  email: string
  name?: string
  role: string
  /** False after --no-password. */
  password?: boolean
  passwordStdin?: boolean
  revokeKeys?: boolean
  keepKeys?: boolean
}

// Never an argument, which would stay in the shell's history.
const passwordOf = async ({ passwordStdin }: UserOptions): Promise<string> =>
  validated(newUserSchema.pick({ password: true }), {
    password: passwordStdin ? (await text(process.stdin)).replace(/\r?\n$/, '') : randomCode(20).toLowerCase(),
  }).password

function report(done: string, password: string | undefined, { passwordStdin }: UserOptions): void {
  if (password && process.env.PASSWORD_SIGN_IN === 'off')
    console.error('Passwords are turned off. To get in without single sign-on, use "users sign-in-link".')
  console.log(passwordStdin || !password ? done : `${done} The password is:\n${password}`)
}

function withUser(options: UserOptions, work: (ctx: AppContext, user: User) => Promise<void>): Promise<void> {
  const { email } = validated(newUserSchema.pick({ email: true }), options)
  assertExists(storageOf(options))
  return withDatabase(options, async (ctx) => {
    const row = await userByEmail(ctx.db.reader, email)
    if (!row) throw new Error(`No user has the address ${email}.`)
    await work(ctx, toUser(row))
  })
}

async function add(options: UserOptions): Promise<void> {
  const password = options.password ? await passwordOf(options) : undefined
  const user = validated(userChangeSchema, { name: options.email.split('@')[0], ...options, password })
  await withDatabase(options, async (ctx) => void (await addUser(ctx, user)))
  report(`Added ${user.email} as ${user.role}.`, password, options)
}

async function resetPassword(options: UserOptions): Promise<void> {
  const password = await passwordOf(options)
  await withUser(options, async (ctx, { id, email }) => {
    await updateUser(ctx, id, { password })
    await forgetAttempts(ctx, email)
    report(`Changed the password of ${email}.`, password, options)
  })
}

function printSignInLink(options: UserOptions): Promise<void> {
  const site = process.env.PUBLIC_URL ? publicUrlOf(process.env.PUBLIC_URL) : ''
  return withUser(options, async (ctx, { id, email }) => {
    const token = await issueLinkToken(ctx, id)
    const hint = site ? '' : ' Put the panel’s address in front of it.'
    console.error(`This link signs ${email} in once, within ${LINK_MINUTES} minutes.${hint}`)
    console.log(`${site}/sign-in#token=${token}`)
  })
}

const unlink = (options: UserOptions): Promise<void> =>
  withUser(options, async (ctx, { id, email, sso_linked }) => {
    await unlinkUser(ctx, id)
    console.log(sso_linked ? `Unlinked ${email}.` : `${email} was not linked.`)
  })

const remove = (options: UserOptions): Promise<void> =>
  withUser(options, async (ctx, user) => {
    const { revokeKeys, keepKeys } = options
    const kept = revokeKeys ? [] : await keysOf(ctx.db.reader, user)
    if (kept.length > 0) console.log(tableOfKeys(kept))
    if (kept.length > 0 && !keepKeys)
      throw new Error(
        `Nothing was removed, because ${user.email} has these API keys. Add --revoke-keys or --keep-keys.`,
      )

    const revoked = await removeUser(ctx, user.id, revokeKeys ? 'all' : [])
    if (revoked.length > 0) console.log(`${tableOfKeys(revoked)}\nRemoved ${user.email}, and revoked these keys.`)
    else console.log(`Removed ${user.email}.${kept.length > 0 ? ' These keys still work.' : ''}`)
  })

export function addUserCommands(program: Command): void {
  const users = program.command('users').description('manage users, for a locked-out admin')
  const command = (name: string, description: string): Command =>
    addCommand(users, name, description).requiredOption('--email <email>', 'the user’s email address')
  const passwordStdin = (): Option =>
    new Option('--password-stdin', 'read the password from standard input; without this, one is made and printed')

  command('add', 'add a user')
    .addOption(passwordStdin())
    .addOption(new Option('--no-password', 'for a user of single sign-on').conflicts('passwordStdin'))
    .option('--name <name>', 'the user’s name; by default, the start of the address')
    .addOption(new Option('--role <role>', 'what the user may do').choices(USER_ROLES).default('admin'))
    .action(add)
  command('reset-password', 'give a user a new password, and end their sign-ins')
    .addOption(passwordStdin())
    .action(resetPassword)
  command('sign-in-link', 'print a link that signs a user in once, even with passwords off').action(printSignInLink)
  command('unlink', 'forget a user’s account at the identity provider, and end their sign-ins').action(unlink)
  command('remove', 'remove a user; if they have API keys, list those and ask what to do with them')
    .addOption(new Option('--revoke-keys', 'also revoke their API keys').conflicts('keepKeys'))
    .option('--keep-keys', 'leave their API keys working')
    .action(remove)
}
