import type { ApiKey } from '@/domain/access/roles'
import type { Services } from '../context'

const NOTE_EVERY_MS = 60_000

export type KeyUse = Pick<ApiKey, 'id' | 'last_used_at'>

/** Gives a function that notes a key's use at most once a minute. No request waits for that write, or hears of it. */
export function keyUseRecorder({ db, clock }: Services): (key: KeyUse) => void {
  // The stored time is not enough: it stays old while the write waits, or fails.
  const triedAt = new Map<number, number>()

  async function store(id: number, at: string): Promise<void> {
    await db.write(
      (tx) =>
        tx
          .updateTable('api_keys')
          .set({ last_used_at: at })
          .where('id', '=', id)
          .where((where) => where('last_used_at', 'is', null).or('last_used_at', '<', at))
          .execute(),
      'short',
    )
  }

  return ({ id, last_used_at }) => {
    const now = clock()
    const latest = Math.max(triedAt.get(id) ?? 0, last_used_at ? Date.parse(last_used_at) : 0)
    if (now.getTime() - latest < NOTE_EVERY_MS) return
    triedAt.set(id, now.getTime())
    // A database that takes no writes is reported by health and by every real write. A later use tries again.
    store(id, now.toISOString()).catch(() => {})
  }
}
