import type { ApiKey } from '@/domain/access/roles'
import type { NewKey } from '@/domain/access/schemas'
import { randomCode } from '@/domain/codes/randomCode'
import { changesBetween } from '@/domain/reports/audit'
import { recordAudit } from '../audit/audit'
import type { AppContext } from '../context'
import type { Sql } from '../db/database'
import { notFound, serverMessage } from '../HttpError'

export const KEY_COLUMNS = ['id', 'name', 'role', 'prefix', 'last_used_at', 'created_at', 'created_by'] as const

/** About 200 bits, so a fast hash is enough to store it. */
export const newToken = (): string => randomCode(40).toLowerCase()

export const listKeys = ({ db }: AppContext): Promise<ApiKey[]> =>
  db.reader.selectFrom('api_keys').select(KEY_COLUMNS).orderBy('id').execute()

/** The only time that the key itself is seen. So a repeat, sent because the reply was lost, replaces the first key. */
export function createKey(
  ctx: AppContext,
  { name, role }: NewKey,
  idempotencyKey?: string,
): Promise<ApiKey & { key: string }> {
  const key = `ddk_${newToken()}`
  const shown = {
    name,
    role,
    prefix: key.slice(0, 10),
    last_used_at: null,
    created_at: ctx.now.toISOString(),
    created_by: ctx.actor.label,
  }
  const owner_id = ctx.actor.user?.id ?? ctx.actor.keyOwnerId ?? null
  return ctx.db.write(async (tx) => {
    if (idempotencyKey) await tx.deleteFrom('api_keys').where('idempotency_key', '=', idempotencyKey).execute()
    const { id } = await tx
      .insertInto('api_keys')
      .values({ ...shown, owner_id, key_hash: ctx.secrets.hashToken(key), idempotency_key: idempotencyKey ?? null })
      .returning('id')
      .executeTakeFirstOrThrow()
    await recordAudit(ctx, tx, {
      action: 'key_created',
      audience: 'access',
      subject: name,
      changes: changesBetween(undefined, { role }),
    })
    return { id, ...shown, key }
  })
}

/** Gives the key's name, or undefined if there is no such key. */
export async function deleteKey(ctx: AppContext, tx: Sql, id: number): Promise<string | undefined> {
  const key = await tx.deleteFrom('api_keys').where('id', '=', id).returning('name').executeTakeFirst()
  if (key) await recordAudit(ctx, tx, { action: 'key_revoked', audience: 'access', subject: key.name })
  return key?.name
}

/** Gives the key's name. */
export async function revokeKey(ctx: AppContext, id: number): Promise<string> {
  const name = await ctx.db.write((tx) => deleteKey(ctx, tx, id))
  if (name === undefined) throw notFound(serverMessage('server.noKey'))
  return name
}
