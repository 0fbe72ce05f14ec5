import type { User } from '@/domain/access/roles'
import type { NewUser, UserChange } from '@/domain/access/schemas'
import { changesBetween } from '@/domain/reports/audit'
import type { AppContext } from '../context'
import { advisoryLock, type Sql } from '../db/database'
import { HttpError, invalid, notFound, serverMessage } from '../HttpError'
import { recordAudit } from '../reports/audit'

export const USER_COLUMNS = ['users.id', 'name', 'email', 'role', 'created_at'] as const

const audited = ({ name, email, role }: Omit<User, 'id' | 'created_at'>): object => ({ name, email, role })

/** Changes to users take turns, so that two admins cannot remove each other at once. */
export const changeUsers = <T>({ db }: AppContext, work: (tx: Sql) => Promise<T>): Promise<T> =>
  db.write(async (tx) => {
    await advisoryLock(db, tx, 'users')
    return work(tx)
  })

export const listUsers = (from: Sql): Promise<User[]> =>
  from.selectFrom('users').select(USER_COLUMNS).orderBy('id').execute()

export const userByEmail = (from: Sql, email: string): Promise<(User & { password_hash: string }) | undefined> =>
  from
    .selectFrom('users')
    .select([...USER_COLUMNS, 'password_hash'])
    .where('email', '=', email)
    .executeTakeFirst()

async function findUser(tx: Sql, id: number): Promise<User> {
  const user = await tx.selectFrom('users').select(USER_COLUMNS).where('id', '=', id).executeTakeFirst()
  if (!user) throw notFound(serverMessage('server.noUser'))
  return user
}

async function assertEmailIsFree(tx: Sql, email: string, exceptId?: number): Promise<void> {
  const holder = await userByEmail(tx, email)
  if (holder && holder.id !== exceptId) throw invalid({ email: serverMessage('server.emailTaken') })
}

async function assertAnotherAdmin(tx: Sql, user: User): Promise<void> {
  if (user.role !== 'admin') return
  const other = await tx
    .selectFrom('users')
    .select('id')
    .where('role', '=', 'admin')
    .where('id', '<>', user.id)
    .executeTakeFirst()
  if (!other) throw new HttpError(400, 'last_admin', serverMessage('server.lastAdmin'))
}

/** Takes the transaction of `changeUsers`, and a password that is already hashed: hashing is too slow to do in one. */
export async function insertUser(
  ctx: AppContext,
  tx: Sql,
  { name, email, role }: Omit<NewUser, 'password'>,
  passwordHash: string,
): Promise<User> {
  await assertEmailIsFree(tx, email)
  const user = { name, email, role, created_at: ctx.now.toISOString() }
  const { id } = await tx
    .insertInto('users')
    .values({ ...user, password_hash: passwordHash })
    .returning('id')
    .executeTakeFirstOrThrow()
  await recordAudit(ctx, tx, {
    action: 'user_added',
    audience: 'access',
    subject: email,
    changes: changesBetween(undefined, audited(user)),
  })
  return { id, ...user }
}

export async function addUser(ctx: AppContext, user: NewUser): Promise<User> {
  const passwordHash = await ctx.secrets.hashPassword(user.password)
  return changeUsers(ctx, (tx) => insertUser(ctx, tx, user, passwordHash))
}

export async function updateUser(
  ctx: AppContext,
  id: number,
  { password, ...change }: Partial<UserChange>,
): Promise<User> {
  const passwordHash = password && (await ctx.secrets.hashPassword(password))
  return changeUsers(ctx, async (tx) => {
    const before = await findUser(tx, id)
    const user = { ...before, ...change }
    await assertEmailIsFree(tx, user.email, id)
    if (user.role !== before.role) await assertAnotherAdmin(tx, before)

    const changes = changesBetween(audited(before), audited(user))
    if (Object.keys(changes).length > 0) {
      await tx.updateTable('users').set(change).where('id', '=', id).execute()
      await recordAudit(ctx, tx, { action: 'user_updated', audience: 'access', subject: user.email, changes })
    }
    if (passwordHash) {
      await tx.updateTable('users').set({ password_hash: passwordHash }).where('id', '=', id).execute()
      await tx
        .deleteFrom('sign_ins')
        .where('user_id', '=', id)
        .where('token_hash', '<>', ctx.actor.signInHash ?? '')
        .execute()
      await recordAudit(ctx, tx, { action: 'password_changed', audience: 'access', subject: user.email })
    }
    return user
  })
}

export const removeUser = (ctx: AppContext, id: number): Promise<void> =>
  changeUsers(ctx, async (tx) => {
    const user = await findUser(tx, id)
    await assertAnotherAdmin(tx, user)
    await tx.deleteFrom('sign_ins').where('user_id', '=', id).execute()
    await tx.deleteFrom('users').where('id', '=', id).execute()
    await recordAudit(ctx, tx, {
      action: 'user_removed',
      audience: 'access',
      subject: user.email,
      changes: changesBetween(audited(user), undefined),
    })
  })
