import { settings } from '@/settings'
import { credentials } from './credentials'

type Credentials = ReturnType<typeof credentials>

/** What `credentials.ts` gives, with a host app's `headers` and `withCredentials` on top. */
export async function requestCredentials(): Promise<Credentials> {
  const own = credentials()
  const headers = { ...own.headers }
  for (const [name, value] of Object.entries((await settings.headers?.()) ?? {}))
    if (value != null) headers[name] = value
  return { ...own, headers, withCredentials: settings.askWithCredentials?.() ?? own.withCredentials }
}
