let count = 0
const listeners = new Set<(count: number) => void>()

function add(change: number): void {
  count += change
  for (const listener of listeners) listener(count)
}

/** Reports how many requests are in flight, now and on each change. Returns a function that stops it. */
export function watchRequests(listener: (count: number) => void): () => void {
  listeners.add(listener)
  listener(count)
  return () => listeners.delete(listener)
}

/** Counts the work as in flight until it settles, however it settles. */
export async function trackInFlight<T>(work: () => Promise<T>): Promise<T> {
  add(1)
  try {
    return await work()
  } finally {
    add(-1)
  }
}
