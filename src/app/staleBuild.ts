import { readJson, writeJson } from '@/browserStorage'

const RELOADED_AT = 'discount-desk:reloaded-at'
const GUARD_MS = 60_000

// Chrome, Firefox and Safari each word it differently; the last is Vite's own.
const CHUNK_MISSING = /dynamically imported module|importing a module script failed|MIME type|unable to preload/i

export const isMissingChunk = (error: unknown): boolean => error instanceof Error && CHUNK_MISSING.test(error.message)

/**
 * A deploy removes the files that an open tab would load next; loading the page afresh fixes that. Returns false
 * when a reload was just tried, or cannot help, so that a broken deploy never loops.
 */
export function reloadOnce(href: string = location.href): boolean {
  const isTooSoon = Date.now() - Number(readJson('sessionStorage', RELOADED_AT)) < GUARD_MS
  if (isTooSoon || !navigator.onLine || !writeJson('sessionStorage', RELOADED_AT, Date.now())) return false
  if (href === location.href) location.reload()
  else location.assign(href)
  return true
}
