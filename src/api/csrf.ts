import { apiUrl } from './apiOrigin'

/** The header in which a backend expects each cookie back. The first is Laravel's and Angular's, the second Django's. */
const HEADER_OF_COOKIE = { 'XSRF-TOKEN': 'X-XSRF-TOKEN', csrftoken: 'X-CSRFToken' }

function readCookie(name: string): string | undefined {
  const value = new RegExp(`(?:^|; )${name}=([^;]+)`).exec(document.cookie)?.[1]
  try {
    return value && decodeURIComponent(value)
  } catch {
    return value
  }
}

/**
 * Echoes the CSRF cookies to the panel's own origin, and to the configured API's, and never to a third. On another
 * origin only a write that carries cookies gets them, because the extra header has to pass that origin's CORS rules.
 */
export function csrfHeaders(url: URL, isWriteWithCookies: boolean): Record<string, string> {
  const isTrusted = url.origin === location.origin || (isWriteWithCookies && url.origin === apiUrl('/').origin)
  const headers: Record<string, string> = {}
  for (const [cookie, header] of Object.entries(HEADER_OF_COOKIE)) {
    const token = isTrusted && readCookie(cookie)
    if (token) headers[header] = token
  }
  return headers
}
