const SITE = 'http://site.invalid'

// It travels in a cookie, which holds 4096 bytes, and is encoded again there.
const MOST_CHARACTERS = 1200

// A browser drops control characters and reads a backslash as a slash. A proxy may decode the path first.
const LEADS_ELSEWHERE = /^\/(\/|\\|%(25)*(2f|5c|[01][\da-f]|7f))|\p{Cc}/iu

/** Where to go after signing in: the screen that was asked for if it is the panel's own, or else the first one. */
export function returnPath(asked: unknown): string {
  if (typeof asked !== 'string' || !asked.startsWith('/') || LEADS_ELSEWHERE.test(asked)) return '/'
  const { pathname, search, hash } = new URL(asked, SITE)
  const path = pathname + search + hash
  // Again, because "/.//host" has just become "//host".
  return LEADS_ELSEWHERE.test(path) || /^\/api(\/|$)/.test(pathname) || path.length > MOST_CHARACTERS ? '/' : path
}
