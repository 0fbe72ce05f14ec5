import { servedProfile } from '@/api/servedProfile'
import type { SettingsInput } from '@/settings'
import { api } from './ownApi'

// Not destructured: the build replaces only the text `import.meta.env`.
const env = import.meta.env

/** The VITE_ variables, which the two .env files describe. They fill the same options as a host app passes. */
export const envSettings: SettingsInput = {
  baseURL: env.VITE_API_BASE_URL || undefined,
  profile: servedProfile() || env.VITE_PROFILE,
  timeZone: env.VITE_TIME_ZONE,
  signInUrl: env.VITE_SIGN_IN_URL,
  shareUrl: env.VITE_SHARE_URL,
  companiesUrl: env.VITE_COMPANIES_URL,
  authTokenKey: env.VITE_AUTH_TOKEN_KEY,
  withCredentials: env.VITE_WITH_CREDENTIALS === 'true',
  deactivationChoice: env.VITE_DEACTIVATION_CHOICE !== 'false',
  saveMode: env.VITE_SAVE_MODE,
  requestTimeoutMs: Number(env.VITE_REQUEST_TIMEOUT_MS),
  api,
}
