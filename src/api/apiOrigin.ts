import { settings } from '@/settings'

/** The configured API's address for a path such as /discount-codes. */
export const apiUrl = (path: string): URL => new URL(settings.apiBaseUrl.replace(/\/+$/, '') + path, location.href)

export const isApiOnAnotherOrigin = (): boolean => apiUrl('/').origin !== location.origin
