import type { AccessToEnd, ApiKey, KeysToRevoke, User } from '@/domain/access/roles'
import type { UserChange } from '@/domain/access/schemas'
import { changesBetween } from '@/domain/reports/audit'
import { recordAudit } from '../audit/audit'
import type { AppContext } from '../context'
import { advisoryLock, type Sql } from '../db/database'
import type { Row } from '../db/tables'
import { HttpError, invalid, notFound, serverMessage } from '../HttpError'
import { revokeKeysOf } from './userKeys'

export const USER_COLUMNS = ['users.id', 'name', 'email', 'role', 'password_hash', 'sso_issuer', 'created_at'] as const

type UserRow = Omit<Row<'users'>, 'sso_subject'>
type NewUser = Pick<User, 'name' | 'email' | 'role'>

export const toUser = ({ password_hash, sso_issuer, ...user }: UserRow): User => ({
  ...user,
  has_password: password_hash !== '',
  sso_linked: sso_issuer !== null,
})

const audited = ({ name, email, role }: NewUser): object => ({ name, email, role })

/** Empty for no password. */
export const hashOf = async ({ secrets }: AppContext, password?: string | null): Promise<string> =>
  password ? secrets.hashPassword(password) : ''

/** Changes to users take turns, so that two admins cannot remove each other at once. */
export const changeUsers = <T>({ db }: AppContext, work: (tx: Sql) => Promise<T>): Promise<T> =>
  db.write(async (tx) => {
    await advisoryLock(db, tx, 'users')
    return work(tx)
  })

export const listUsers = async (from: Sql): Promise<User[]> =>
  (await from.selectFrom('users').select(USER_COLUMNS).orderBy('id').execute()).map(toUser)

export const userByEmail = (from: Sql, email: string): Promise<UserRow | undefined> =>
  from.selectFrom('users').select(USER_COLUMNS).where('email', '=', email).executeTakeFirst()

export async function findUser(tx: Sql, id: number): Promise<User> {
  const row = await tx.selectFrom('users').select(USER_COLUMNS).where('id', '=', id).executeTakeFirst()
  if (!row) throw notFound(serverMessage('server.noUser'))
  return toUser(row)
}

/** Ends every sign-in of the user but the one that is asking, and a link that would start one. */
export async function endOtherSignIns({ actor }: AppContext, tx: Sql, id: number): Promise<void> {
  await tx.deleteFrom('sign_in_links').where('user_id', '=', id).execute()
  await tx
    .deleteFrom('sign_ins')
    .where('user_id', '=', id)
    .where('token_hash', '<>', actor.signInHash ?? '')
    .execute()
}

/** The user's next single sign-on goes by their email address again. */
export async function removeSsoLink(ctx: AppContext, tx: Sql, { id, email, sso_linked }: User): Promise<void> {
  if (!sso_linked) return
  await tx.updateTable('users').set({ sso_issuer: null, sso_subject: null }).where('id', '=', id).execute()
  await endOtherSignIns(ctx, tx, id)
  await recordAudit(ctx, tx, { action: 'sso_unlinked', audience: 'access', subject: email })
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
  { name, email, role }: NewUser,
  passwordHash: string,
): Promise<User> {
  await assertEmailIsFree(tx, email)
  const user = { name, email, role, password_hash: passwordHash, sso_issuer: null, created_at: ctx.now.toISOString() }
  const { id } = await tx.insertInto('users').values(user).returning('id').executeTakeFirstOrThrow()
  await recordAudit(ctx, tx, {
    action: 'user_added',
    audience: 'access',
    subject: email,
    changes: changesBetween(undefined, audited(user)),
  })
  return toUser({ id, ...user })
}

export async function addUser(ctx: AppContext, user: UserChange): Promise<User> {
  const passwordHash = await hashOf(ctx, user.password)
  return changeUsers(ctx, (tx) => insertUser(ctx, tx, user, passwordHash))
}

export async function updateUser(
  ctx: AppContext,
  id: number,
  { password, ...change }: Partial<UserChange>,
  { revokeKeys, unlinkSso }: AccessToEnd = {},
): Promise<User> {
  const passwordHash = await hashOf(ctx, password)
  return changeUsers(ctx, async (tx) => {
    const before = await findUser(tx, id)
    const user = { ...before, ...change, has_password: before.has_password || passwordHash !== '' }
    await assertEmailIsFree(tx, user.email, id)
    if (user.role !== before.role) await assertAnotherAdmin(tx, before)

    const changes = changesBetween(audited(before), audited(user))
    if (Object.keys(changes).length > 0) {
      await tx.updateTable('users').set(change).where('id', '=', id).execute()
      await recordAudit(ctx, tx, { action: 'user_updated', audience: 'access', subject: user.email, changes })
    }
    if (passwordHash) {
      await tx.updateTable('users').set({ password_hash: passwordHash }).where('id', '=', id).execute()
      await endOtherSignIns(ctx, tx, id)
      await recordAudit(ctx, tx, { action: 'password_changed', audience: 'access', subject: user.email })
    }
    if (revokeKeys) await revokeKeysOf(ctx, tx, before, revokeKeys)
    if (unlinkSso) await removeSsoLink(ctx, tx, user)
    return { ...user, sso_linked: user.sso_linked && !unlinkSso }
  })
}

/** Gives the keys that it revoked. */
export const removeUser = (ctx: AppContext, id: number, revokeKeys: KeysToRevoke = []): Promise<ApiKey[]> =>
  changeUsers(ctx, async (tx) => {
    const user = await findUser(tx, id)
    await assertAnotherAdmin(tx, user)
    const revoked = await revokeKeysOf(ctx, tx, user, revokeKeys)
    await tx.deleteFrom('sign_ins').where('user_id', '=', id).execute()
    await tx.deleteFrom('users').where('id', '=', id).execute()
    await recordAudit(ctx, tx, {
      action: 'user_removed',
      audience: 'access',
      subject: user.email,
      changes: changesBetween(audited(user), undefined),
    })
    return revoked
  })
