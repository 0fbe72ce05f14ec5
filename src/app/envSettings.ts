import { servedProfile } from '@/api/servedProfile'
import type { SettingsInput } from '@/settings'
import { api } from './ownApi'

/** The VITE_ variables, which the two .env files describe. They fill the same options as a host app passes. */
export const envSettings: SettingsInput = {
  baseURL: import.meta.env.VITE_API_BASE_URL || undefined,
  profile: servedProfile() || import.meta.env.VITE_PROFILE,
  timeZone: import.meta.env.VITE_TIME_ZONE,
  signInUrl: import.meta.env.VITE_SIGN_IN_URL,
  shareUrl: import.meta.env.VITE_SHARE_URL,
  companiesUrl: import.meta.env.VITE_COMPANIES_URL,
  authTokenKey: import.meta.env.VITE_AUTH_TOKEN_KEY,
  withCredentials: import.meta.env.VITE_WITH_CREDENTIALS === 'true',
  deactivationChoice: import.meta.env.VITE_DEACTIVATION_CHOICE !== 'false',
  saveMode: import.meta.env.VITE_SAVE_MODE,
  requestTimeoutMs: Number(import.meta.env.VITE_REQUEST_TIMEOUT_MS),
  api,
}
