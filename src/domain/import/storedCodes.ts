import { normaliseCode, sameId, type DiscountCode } from '../codes/discountCode'
import { isStorableText } from '../shared/fieldRules'
import { TERM_COLUMNS } from './codeLayout'
import type { Sheet } from './sheet'
import { cellText } from './sources'
import { spellingKey } from './spellingKey'

/** Gives the backend's codes that have the same `spellingKey` as one of these. */
export type FindStored = (spellings: string[]) => Promise<DiscountCode[]>

const SPELLINGS_AT_A_TIME = 2000

/** Each row's code as it would be stored, or empty if it has none that can be read. */
export function spellingsIn({ table, read, sources, choices }: Sheet): string[] {
  const field = TERM_COLUMNS.discount_code
  return table.rows.map((row) => {
    const { value } = read(field, cellText(row, field, sources, choices))
    return typeof value === 'string' && isStorableText(value) ? normaliseCode(value) : ''
  })
}

/** The codes that a backend has, among those that a file names. */
export class StoredCodes {
  private asked = new Set<string>()
  private byKey = new Map<string, DiscountCode[]>()

  /** Asks about the spellings that it has not asked about yet. */
  async load(spellings: Iterable<string>, findStored: FindStored): Promise<this> {
    const unknown = [...new Set(spellings)].filter((spelling) => spelling && !this.asked.has(spelling))
    for (let start = 0; start < unknown.length; start += SPELLINGS_AT_A_TIME) {
      const some = unknown.slice(start, start + SPELLINGS_AT_A_TIME)
      for (const code of await findStored(some)) {
        const key = spellingKey(code.discount_code)
        const alike = this.byKey.get(key) ?? []
        if (!alike.some(({ id }) => sameId(id, code.id))) this.byKey.set(key, [...alike, code])
      }
      for (const spelling of some) this.asked.add(spelling)
    }
    return this
  }

  hasAskedAbout(spelling: string): boolean {
    return this.asked.has(spelling)
  }

  /** The codes that a spreadsheet would show as this. */
  alike(spelling: string): DiscountCode[] {
    return this.byKey.get(spellingKey(spelling)) ?? []
  }

  /** `id` is from the row's own column of that name, as an export has. It finds a code that has lost its zeros. */
  find(spelling: string, id = ''): DiscountCode | undefined {
    const alike = this.alike(spelling)
    return (
      alike.find((code) => sameId(code.id, id) && code.discount_code.length >= spelling.length) ??
      alike.find((code) => normaliseCode(code.discount_code) === spelling)
    )
  }
}
