import { sql } from 'kysely'
import type { ApiKey } from '@/domain/access/roles'
import type { Actor, Services } from '../context'
import { yieldToEventLoop } from '../db/database'
import { runPrepared } from '../db/statements'
import { keyUseRecorder, type KeyUse } from './keyUses'

type KeyCheck = (key: string) => Promise<Actor | undefined>

/**
 * Gives a function that says who has a key. Requests that arrive together share one look-up. None joins a look-up that
 * has begun, so a key is refused from the moment that it is revoked.
 */
export function keyChecker(services: Services): KeyCheck {
  const { db, secrets } = services
  const noteUse = keyUseRecorder(services)
  const aboutToRun = new Map<string, ReturnType<KeyCheck>>()

  const lookUp: KeyCheck = async (key) => {
    await yieldToEventLoop()
    aboutToRun.delete(key)
    const statement = sql<Pick<ApiKey, 'name' | 'role'> & KeyUse & { owner_id: number | null }>`
      select id, name, role, last_used_at, owner_id from api_keys where key_hash = ${secrets.hashToken(key)}`
    const [found] = await runPrepared(db, db.lookups, statement)
    if (!found) return undefined
    noteUse(found)
    return { label: `${found.name} (API key)`, role: found.role, keyOwnerId: found.owner_id }
  }

  return (key) => {
    const actor = aboutToRun.get(key) ?? lookUp(key)
    aboutToRun.set(key, actor)
    return actor
  }
}
