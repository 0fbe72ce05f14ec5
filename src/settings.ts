import { DEFAULT_TIME_ZONE } from './domain/shared/calendar'

export type SearchCompanies = (text: string, signal: AbortSignal) => Promise<{ id: string | number; name: string }[]>

const env: Record<string, string | undefined> = import.meta.env

// The bundled server marks the page that it serves.
const servedProfile = document.querySelector('meta[name=discount-desk-profile]')?.getAttribute('content')

/** The VITE_ variables, which the two .env files describe. */
export const settings = {
  apiBaseUrl: env.VITE_API_BASE_URL || '/api',
  profile: servedProfile || env.VITE_PROFILE || 'auto',
  timeZone: env.VITE_TIME_ZONE || DEFAULT_TIME_ZONE,
  signInUrl: env.VITE_SIGN_IN_URL || '',
  shareUrl: env.VITE_SHARE_URL || '',
  companiesUrl: env.VITE_COMPANIES_URL || '',
  searchCompanies: undefined as SearchCompanies | undefined,
  authTokenKey: env.VITE_AUTH_TOKEN_KEY || '',
  withCredentials: env.VITE_WITH_CREDENTIALS === 'true',
  offersDeactivationChoice: env.VITE_DEACTIVATION_CHOICE !== 'false',
  saveMode: env.VITE_SAVE_MODE || 'put',
  requestTimeoutMs: Number(env.VITE_REQUEST_TIMEOUT_MS) || 15_000,
}
