type Area = 'sessionStorage' | 'localStorage'

// Storage can be blocked or full. Nothing that the panel keeps there is worth failing for.
function attempt<T>(area: Area, action: (storage: Storage) => T): T | undefined {
  try {
    return action(window[area])
  } catch {
    return undefined
  }
}

export const readText = (area: Area, key: string): string | undefined =>
  attempt(area, (storage) => storage.getItem(key)) ?? undefined

export const readJson = (area: Area, key: string): unknown =>
  attempt(area, (storage) => JSON.parse(storage.getItem(key) ?? 'null') as unknown)

/** False when the value could not be kept. */
export const writeJson = (area: Area, key: string, value: unknown): boolean =>
  attempt(area, (storage) => {
    storage.setItem(key, JSON.stringify(value))
    return true
  }) ?? false

export function removeKeys(area: Area, matches: (key: string) => boolean): void {
  attempt(area, (storage) => {
    for (const key of Object.keys(storage).filter(matches)) storage.removeItem(key)
  })
}
