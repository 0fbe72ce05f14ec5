import type { AxiosRequestConfig } from 'axios'
import { readText } from '@/browserStorage'
import { settings } from '@/settings'

/** How each request proves who the admin is. Change this function to fit another way of signing in. */
export function credentials(): Pick<AxiosRequestConfig, 'withCredentials'> & { headers: Record<string, string> } {
  const key = settings.authTokenKey
  const stored = key && (readText('sessionStorage', key) ?? readText('localStorage', key))
  // A token that was stored with JSON.stringify has quotes around it.
  const token = stored?.replace(/^"(.*)"$/, '$1')
  return { withCredentials: settings.withCredentials, headers: token ? { Authorization: `Bearer ${token}` } : {} }
}
