// Who the identity provider's accounts are here. Talking to the provider is in node/signIn/identityProvider.ts.
import type { User } from '@/domain/access/roles'
import type { SsoProblem } from '@/domain/access/singleSignOn'
import { recordAudit } from '../audit/audit'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import { actorOf, startSignIn, type SignedIn } from './signIns'
import { USER_COLUMNS, changeUsers, findUser, removeSsoLink, toUser, userByEmail } from './users'

// Far longer than a provider honours a code.
const SPENT_STATE_MS = 86_400_000

/** The message is for the operator's log, so it holds nothing that the browser or the provider may keep secret. */
export class SsoError extends Error {
  constructor(
    readonly problem: SsoProblem,
    detail: string = problem,
  ) {
    super(detail)
  }
}

export interface Identity {
  issuer: string
  subject: string
  /** Rejects unless the provider vouches for it. It may cost a request, so it is asked for only the first time. */
  verifiedEmail: () => Promise<string>
}

async function linkedUser(from: Sql, { issuer, subject }: Identity): Promise<User | undefined> {
  const row = await from
    .selectFrom('users')
    .select(USER_COLUMNS)
    .where('sso_issuer', '=', issuer)
    .where('sso_subject', '=', subject)
    .executeTakeFirst()
  return row && toUser(row)
}

async function link(ctx: AppContext, tx: Sql, { issuer, subject }: Identity, email?: string): Promise<User> {
  if (!email) throw new SsoError('unverified_email')
  // Only A to Z: toLowerCase would turn a look-alike, such as the Kelvin sign, into a user's letter.
  const row = await userByEmail(
    tx,
    email.replace(/[A-Z]/g, (letter) => letter.toLowerCase()),
  )
  if (!row) throw new SsoError('unknown_user')
  // A link to another issuer is from before the operator changed providers, and is replaced.
  if (row.sso_issuer === issuer) throw new SsoError('other_account')
  await tx.updateTable('users').set({ sso_issuer: issuer, sso_subject: subject }).where('id', '=', row.id).execute()
  const user = toUser({ ...row, sso_issuer: issuer })
  await recordAudit({ ...ctx, actor: actorOf(user) }, tx, {
    action: 'sso_linked',
    audience: 'access',
    subject: user.email,
  })
  return user
}

export async function assertUnspent({ secrets }: AppContext, from: Sql, state: string): Promise<void> {
  const spent = await from
    .selectFrom('spent_sso_states')
    .select('expires_at')
    .where('state_hash', '=', secrets.hashToken(state))
    .executeTakeFirst()
  if (spent) throw new SsoError('already_used')
}

/** Spends the state, so that one answer of the provider signs in once, whichever instance it is brought to. */
export async function signInAs(ctx: AppContext, identity: Identity, state: string): Promise<SignedIn> {
  const { db, now, secrets } = ctx
  const email = (await linkedUser(db.reader, identity)) ? undefined : await identity.verifiedEmail()
  return changeUsers(ctx, async (tx) => {
    await assertUnspent(ctx, tx, state)
    const user = (await linkedUser(tx, identity)) ?? (await link(ctx, tx, identity, email))
    const expires_at = new Date(now.getTime() + SPENT_STATE_MS).toISOString()
    await tx.deleteFrom('spent_sso_states').where('expires_at', '<=', now.toISOString()).execute()
    await tx
      .insertInto('spent_sso_states')
      .values({ state_hash: secrets.hashToken(state), expires_at })
      .execute()
    return startSignIn(ctx, tx, user)
  })
}

export const unlinkUser = (ctx: AppContext, id: number): Promise<void> =>
  changeUsers(ctx, async (tx) => removeSsoLink(ctx, tx, await findUser(tx, id)))
