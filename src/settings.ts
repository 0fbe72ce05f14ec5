import { DEFAULT_TIME_ZONE } from './domain/shared/calendar'
import type { DiscountCodesApi, DiscountCodesOptions } from './options'

export interface SettingsInput extends Omit<DiscountCodesOptions, 'withCredentials' | 'locale'> {
  /** `core`, `full`, or `auto` to ask the backend. */
  profile?: string
  /** The storage key of a bearer token. */
  authTokenKey?: string
  withCredentials?: boolean
  /** Asked for each request, in place of `withCredentials`. */
  askWithCredentials?: () => boolean
}

const NO_FUNCTIONS: DiscountCodesApi = {}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the type would repeat every line
const withDefaults = (given: SettingsInput) => ({
  apiBaseUrl: given.baseURL ?? '/api',
  profile: given.profile || 'auto',
  timeZone: given.timeZone || DEFAULT_TIME_ZONE,
  signInUrl: given.signInUrl ?? '',
  shareUrl: given.shareUrl ?? '',
  companiesUrl: given.companiesUrl ?? '',
  authTokenKey: given.authTokenKey ?? '',
  withCredentials: given.withCredentials ?? false,
  offersDeactivationChoice: given.deactivationChoice ?? true,
  saveMode: given.saveMode || 'put',
  requestTimeoutMs: given.requestTimeoutMs || 15_000,
  api: given.api ?? NO_FUNCTIONS,
  askWithCredentials: given.askWithCredentials,
  headers: given.headers,
  onUnauthorized: given.onUnauthorized,
  can: given.can,
  notify: given.notify,
  searchCompanies: given.searchCompanies,
})

/**
 * A host app fills these from its options, and the standalone app from the VITE_ variables. That happens after the
 * modules have loaded, so read a setting when it is needed, and never at the top of a file.
 */
export const settings = withDefaults({})

export const applySettings = (given: SettingsInput): void => void Object.assign(settings, withDefaults(given))
