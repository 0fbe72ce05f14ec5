import type { SignIn } from '@/domain/access/schemas'
import type { AppContext } from '../context'
import { advisoryLock } from '../db/database'
import { HttpError, serverMessage } from '../HttpError'
import { assertPasswordsOn } from './signInMethods'
import { userByEmail } from './users'

const WINDOW_MINUTES = 15

// Wrong guesses allowed in the window. The limit on an account alone is high, so that a stranger cannot easily
// lock its owner out.
const MOST = { fromAddressAtAccount: 10, fromAddress: 50, atAccount: 100 }

/** How long until fewer than `most` of these attempts, oldest first, are in the window. */
function secondsUntilBelow(most: number, attempts: readonly { at: string }[], now: Date): number {
  const blocking = attempts.at(-most)
  return blocking ? Math.ceil((Date.parse(blocking.at) - now.getTime()) / 1000) + WINDOW_MINUTES * 60 : 0
}

function tooManyAttempts(seconds: number): HttpError {
  const message = serverMessage('server.tooManyAttempts', { count: Math.ceil(seconds / 60) })
  return new HttpError(429, 'too_many_attempts', message, {}, { 'Retry-After': String(seconds) })
}

/** Counts the attempt before the password is checked, so that guesses sent all at once are limited too. */
const countAttempt = ({ db, now }: AppContext, email: string, address: string): Promise<void> =>
  db.write(async (tx) => {
    await advisoryLock(db, tx, 'password_attempts')
    const since = new Date(now.getTime() - WINDOW_MINUTES * 60_000).toISOString()
    await tx.deleteFrom('password_attempts').where('at', '<=', since).execute()

    const recent = await tx
      .selectFrom('password_attempts')
      .select(['email', 'address', 'at'])
      .where((where) => where('email', '=', email).or('address', '=', address))
      .orderBy('at')
      .execute()
    const fromAddress = recent.filter((attempt) => attempt.address === address)
    const atAccount = (attempt: { email: string }): boolean => attempt.email === email
    const seconds = Math.max(
      secondsUntilBelow(MOST.fromAddress, fromAddress, now),
      secondsUntilBelow(MOST.fromAddressAtAccount, fromAddress.filter(atAccount), now),
      secondsUntilBelow(MOST.atAccount, recent.filter(atAccount), now),
    )
    if (seconds > 0) throw tooManyAttempts(seconds)
    await tx.insertInto('password_attempts').values({ email, address, at: now.toISOString() }).execute()
  })

/** The user whose password this is. Attempts are limited in the database, so that every instance counts together. */
export async function checkPassword(
  ctx: AppContext,
  { email, password }: SignIn,
  address: string,
): ReturnType<typeof userByEmail> {
  assertPasswordsOn(ctx)
  await countAttempt(ctx, email, address)
  const user = await userByEmail(ctx.db.reader, email)
  if (!(await ctx.secrets.verifyPassword(password, user?.password_hash || undefined))) return undefined
  await ctx.db.write((tx) =>
    tx.deleteFrom('password_attempts').where('email', '=', email).where('address', '=', address).execute(),
  )
  return user
}

export const forgetAttempts = ({ db }: AppContext, email: string): Promise<unknown> =>
  db.write((tx) => tx.deleteFrom('password_attempts').where('email', '=', email).execute())
