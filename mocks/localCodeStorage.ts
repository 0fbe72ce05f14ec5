import { readJson, readText, removeKeys, writeJson } from '@/browserStorage'
import type { DiscountCode } from '@/domain/codes/discountCode'
import { manySampleCodes, sampleCodes } from '@/domain/codes/sampleCodes'
import { isRecord } from '@/domain/shared/values'
import type { CodeStorage } from './coreHandlers'
import { LARGE_COUNT, STORAGE_PREFIX, type DataSet } from './scenario'

const KEY_PREFIX = `${STORAGE_PREFIX}codes:`

const SEEDS: Record<DataSet, (today: string) => DiscountCode[]> = {
  normal: sampleCodes,
  empty: () => [],
  large: (today) => manySampleCodes(today, LARGE_COUNT),
}

/** Keeps only what differs from the seed, by id, with null for a deletion: 10,000 codes would fill localStorage. */
export function localCodeStorage(dataSet: DataSet, today: string): CodeStorage {
  const key = KEY_PREFIX + dataSet
  const seed = new Map(SEEDS[dataSet](today).map((code) => [String(code.id), code]))
  let codes = [...seed.values()]
  let loaded: string | undefined

  return {
    read() {
      // Another tab may have written since.
      if (loaded !== (loaded = readText('localStorage', key))) {
        const changes = readJson('localStorage', key)
        const merged = { ...Object.fromEntries(seed), ...(isRecord(changes) ? changes : {}) }
        codes = Object.values(merged).filter(Boolean) as DiscountCode[]
      }
      return codes
    },
    write(next) {
      codes = next
      const kept = new Map(next.map((code) => [String(code.id), code]))
      const changed = [...seed.keys(), ...kept.keys()].filter((id) => kept.get(id) !== seed.get(id))
      writeJson('localStorage', key, Object.fromEntries(changed.map((id) => [id, kept.get(id) ?? null])))
    },
  }
}

export const resetStoredShelves = (): void => removeKeys('localStorage', (key) => key.startsWith(KEY_PREFIX))
