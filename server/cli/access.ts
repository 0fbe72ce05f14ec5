import { text } from 'node:stream/consumers'
import { Option, type Command } from 'commander'
import { ROLES, USER_ROLES } from '@/domain/access/roles'
import { newKeySchema, newUserSchema } from '@/domain/access/schemas'
import { randomCode } from '@/domain/codes/randomCode'
import { createKey } from '../access/keys'
import { forgetAttempts } from '../access/passwordChecks'
import { addUser, updateUser, userByEmail } from '../access/users'
import { validated } from '../HttpError'
import { assertExists } from '../node/services'
import { addCommand, storageOf, withDatabase, type CommonOptions } from './options'

interface UserOptions extends CommonOptions {
  email: string
  name?: string
  role: string
  passwordStdin?: boolean
}

// Never an argument, which would stay in the shell's history.
const passwordOf = async ({ passwordStdin }: UserOptions): Promise<string> =>
  passwordStdin ? (await text(process.stdin)).replace(/\r?\n$/, '') : randomCode(20).toLowerCase()

function report(done: string, password: string, { passwordStdin }: UserOptions): void {
  console.log(passwordStdin ? done : `${done} The password is:\n${password}`)
}

const addUserCommand = (users: Command, name: string, description: string): Command =>
  addCommand(users, name, description)
    .requiredOption('--email <email>', 'the user’s email address')
    .option('--password-stdin', 'read the password from standard input; without this, one is made and printed')

export function addAccessCommands(program: Command): void {
  addCommand(program.command('keys').description('manage API keys'), 'create', 'print a new API key')
    .addOption(new Option('--role <role>', 'what the key may do').choices(ROLES).makeOptionMandatory())
    .requiredOption('--name <name>', 'what the key is for')
    .action((options: CommonOptions) => {
      const wanted = validated(newKeySchema, options)
      return withDatabase(options, async (ctx) => {
        const { key } = await createKey(ctx, wanted)
        console.error('Store this key now. It is not shown again.')
        console.log(key)
      })
    })

  const users = program.command('users').description('manage users, for a locked-out admin')

  addUserCommand(users, 'add', 'add a user')
    .option('--name <name>', 'the user’s name; by default, the start of the address')
    .addOption(new Option('--role <role>', 'what the user may do').choices(USER_ROLES).default('admin'))
    .action(async (options: UserOptions) => {
      const user = validated(newUserSchema, {
        name: options.email.split('@')[0],
        ...options,
        password: await passwordOf(options),
      })
      await withDatabase(options, async (ctx) => void (await addUser(ctx, user)))
      report(`Added ${user.email} as ${user.role}.`, user.password, options)
    })

  addUserCommand(users, 'reset-password', 'give a user a new password, and end their sign-ins').action(
    async (options: UserOptions) => {
      const { email, password } = validated(newUserSchema.pick({ email: true, password: true }), {
        ...options,
        password: await passwordOf(options),
      })
      assertExists(storageOf(options))
      await withDatabase(options, async (ctx) => {
        const user = await userByEmail(ctx.db.reader, email)
        if (!user) throw new Error(`No user has the address ${email}.`)
        await updateUser(ctx, user.id, { password })
        await forgetAttempts(ctx, email)
      })
      report(`Changed the password of ${email}.`, password, options)
    },
  )
}
