import { apiUrl } from './apiOrigin'

/**
 * The link to offer for a sign-in page that a backend pointed to. Such a page usually has the API's address as its way
 * back, as in /login?next=/api/discount-codes, so that is replaced by the page that the admin is on.
 */
export function signInLinkTo(page: string, base: URL): string | undefined {
  if (!URL.canParse(page, base)) return undefined
  const link = new URL(page, base)
  if (!/^https?:$/.test(link.protocol)) return undefined
  const apiPath = apiUrl('/discount-codes').pathname
  const here = link.origin === location.origin ? location.pathname + location.search : location.href
  for (const [name, value] of [...link.searchParams]) if (value.includes(apiPath)) link.searchParams.set(name, here)
  return link.href
}
