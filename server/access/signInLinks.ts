// The way in that needs neither a password nor the identity provider. Only the command line makes a link.
import { recordAudit } from '../audit/audit'
import type { AppContext } from '../context'
import { HttpError, serverMessage } from '../HttpError'
import { newToken } from './keys'
import { startSignIn, type SignedIn } from './signIns'
import { changeUsers, findUser } from './users'

export const LINK_MINUTES = 15

/** Replaces the user's earlier link. */
export const issueLinkToken = (ctx: AppContext, userId: number): Promise<string> =>
  changeUsers(ctx, async (tx) => {
    const { email } = await findUser(tx, userId)
    const token = newToken()
    const expires_at = new Date(ctx.now.getTime() + LINK_MINUTES * 60_000).toISOString()
    await tx.deleteFrom('sign_in_links').where('user_id', '=', userId).execute()
    await tx
      .insertInto('sign_in_links')
      .values({ token_hash: ctx.secrets.hashToken(token), user_id: userId, expires_at })
      .execute()
    await recordAudit(ctx, tx, { action: 'sign_in_link_made', audience: 'access', subject: email })
    return token
  })

export const signInWithLink = (ctx: AppContext, token: string): Promise<SignedIn> =>
  changeUsers(ctx, async (tx) => {
    const link = await tx
      .deleteFrom('sign_in_links')
      .where('token_hash', '=', ctx.secrets.hashToken(token))
      .where('expires_at', '>', ctx.now.toISOString())
      .returning('user_id')
      .executeTakeFirst()
    if (!link) throw new HttpError(400, 'invalid_token', serverMessage('server.invalidLink'))
    return startSignIn(ctx, tx, await findUser(tx, link.user_id))
  })
