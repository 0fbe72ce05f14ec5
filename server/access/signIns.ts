import type { User } from '@/domain/access/roles'
import type { SetUp, SignIn } from '@/domain/access/schemas'
import type { Actor, AppContext, Services } from '../context'
import type { Sql } from '../db/database'
import { HttpError, serverMessage } from '../HttpError'
import { newToken } from './keys'
import { checkPassword } from './passwordChecks'
import { USER_COLUMNS, changeUsers, hashOf, insertUser, listUsers, toUser, userByEmail } from './users'

export const SIGN_IN_DAYS = 14
const SET_UP_DAYS = 1

export interface SignedIn {
  user: User
  token: string
}

export const actorOf = (user: User): Actor => ({ label: user.email, role: user.role, user })

async function issueToken({ now, secrets }: AppContext, tx: Sql, userId: number | null, days: number): Promise<string> {
  const token = newToken()
  const expires_at = new Date(now.getTime() + days * 86_400_000).toISOString()
  await tx.deleteFrom('sign_ins').where('expires_at', '<=', now.toISOString()).execute()
  await tx
    .insertInto('sign_ins')
    .values({ token_hash: secrets.hashToken(token), user_id: userId, expires_at })
    .execute()
  return token
}

export const startSignIn = async (ctx: AppContext, tx: Sql, user: User): Promise<SignedIn> => ({
  user,
  token: await issueToken(ctx, tx, user.id, SIGN_IN_DAYS),
})

export async function signIn(ctx: AppContext, credentials: SignIn, address: string): Promise<SignedIn> {
  const checked = await checkPassword(ctx, credentials, address)
  return changeUsers(ctx, async (tx) => {
    // The password may have been changed, or the user removed, while it was being checked.
    const current = checked && (await userByEmail(tx, checked.email))
    if (!current || current.password_hash !== checked.password_hash)
      throw new HttpError(401, 'wrong_password', serverMessage('server.wrongPassword'))
    return startSignIn(ctx, tx, toUser(current))
  })
}

export const signOut = ({ db, actor }: AppContext): Promise<unknown> =>
  db.write((tx) =>
    tx
      .deleteFrom('sign_ins')
      .where('token_hash', '=', actor.signInHash ?? '')
      .execute(),
  )

export async function actorOfSignIn({ db, secrets, clock }: Services, token: string): Promise<Actor | undefined> {
  const signInHash = secrets.hashToken(token)
  const row = await db.lookups
    .selectFrom('sign_ins')
    .innerJoin('users', 'users.id', 'sign_ins.user_id')
    .select(USER_COLUMNS)
    .where('token_hash', '=', signInHash)
    .where('expires_at', '>', clock().toISOString())
    .executeTakeFirst()
  return row && { ...actorOf(toUser(row)), signInHash }
}

/** A token that creates the first admin, or undefined once there is a user. */
export async function issueSetUpToken(ctx: AppContext): Promise<string | undefined> {
  if ((await listUsers(ctx.db.reader)).length > 0) return undefined
  return ctx.db.write((tx) => issueToken(ctx, tx, null, SET_UP_DAYS))
}

async function assertMaySetUp({ secrets, now }: AppContext, from: Sql, token: string): Promise<void> {
  if ((await listUsers(from)).length > 0)
    throw new HttpError(400, 'already_set_up', serverMessage('server.alreadySetUp'))
  const found = await from
    .selectFrom('sign_ins')
    .select('user_id')
    .where('token_hash', '=', secrets.hashToken(token))
    .where('expires_at', '>', now.toISOString())
    .executeTakeFirst()
  if (!found) throw new HttpError(400, 'invalid_token', serverMessage('server.invalidToken'))
}

export async function setUp(ctx: AppContext, { token, password, ...profile }: SetUp): Promise<SignedIn> {
  // Once before hashing, so that a stranger cannot make the server do that work, and again where it counts.
  await assertMaySetUp(ctx, ctx.db.reader, token)
  const passwordHash = await hashOf(ctx, password)
  return changeUsers(ctx, async (tx) => {
    await assertMaySetUp(ctx, tx, token)
    await tx.deleteFrom('sign_ins').execute()
    const user = await insertUser(
      { ...ctx, actor: { label: profile.email, role: 'admin' } },
      tx,
      { ...profile, role: 'admin' },
      passwordHash,
    )
    return startSignIn(ctx, tx, user)
  })
}
