// A key outlives its owner's account and role unless it is revoked, since a billing system may depend on it.
import type { SelectQueryBuilder } from 'kysely'
import type { ApiKey, KeysToRevoke, User } from '@/domain/access/roles'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import type { Tables } from '../db/tables'
import { invalid } from '../HttpError'
import { KEY_COLUMNS, deleteKey } from './keys'

function ownedBy(from: Sql, { id, email, created_at }: User): SelectQueryBuilder<Tables, 'api_keys', object> {
  return from.selectFrom('api_keys').where((where) =>
    where.or([
      where('owner_id', '=', id),
      // An instance of an older release stores no owner, and may still be running after the migration.
      where('owner_id', 'is', null).and('created_by', '=', email).and('created_at', '>=', created_at),
    ]),
  )
}

/** The keys that a user made, and those that were made with one of them. */
export const keysOf = (from: Sql, user: User): Promise<ApiKey[]> =>
  ownedBy(from, user).select(KEY_COLUMNS).orderBy('id').execute()

/** Gives the keys that it revoked. An id that no key has any more is passed over, so a request can be repeated. */
export async function revokeKeysOf(ctx: AppContext, tx: Sql, user: User, which: KeysToRevoke): Promise<ApiKey[]> {
  const revoked = (await keysOf(tx, user)).filter(({ id }) => which === 'all' || which.includes(id))
  for (const { id } of revoked) await deleteKey(ctx, tx, id)
  if (which !== 'all' && which.length > 0) {
    const left = await tx.selectFrom('api_keys').select('id').where('id', 'in', which).executeTakeFirst()
    if (left) throw invalid({ revoke_keys: `The key ${left.id} is not this user’s.` })
  }
  return revoked
}
