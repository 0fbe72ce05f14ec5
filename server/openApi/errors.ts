import { ROLES, may } from '@/domain/access/roles'
import { ERROR_CODES, type ErrorCodes } from '../http/errorCodes'
import type { ReplyHeader } from '../http/headers'
import type { Route } from '../http/route'

export interface Failure {
  status: number
  /** What each of its codes means. */
  meanings: Record<string, string>
  headers: readonly ReplyHeader[]
}

const HEADERS: Record<number, readonly ReplyHeader[]> = {
  // Signing out sets a cookie even when the sign-in has lapsed.
  401: ['WWW-Authenticate', 'Set-Cookie'],
  405: ['Allow'],
  429: ['Retry-After'],
  503: ['Retry-After'],
}

const when = <Code>(holds: unknown, code: Code): Code[] => (holds ? [code] : [])

/** What the app itself may answer, around the route's `handle`. */
function impliedBy({ method, path, access, query, body, describedBody = body, requestHeaders }: Route): ErrorCodes {
  const isForSome = access !== 'open' && access !== 'credential' && !ROLES.every((role) => may(role, access))
  return {
    400: [
      // Any write can be refused under `Prefer: handling=strict`.
      ...when(query ?? describedBody ?? requestHeaders ?? method !== 'get', 'invalid' as const),
      ...when(describedBody, 'malformed_json' as const),
    ],
    401: access === 'open' ? [] : ['unauthenticated', 'user_changed'],
    403: [...when(isForSome, 'forbidden' as const), ...when(method !== 'get', 'cross_origin' as const)],
    404: when(path.includes(':id'), 'not_found'),
    405: ['method_not_allowed'],
    413: when(describedBody, 'too_large'),
    500: ['internal'],
    503: ['unavailable'],
  }
}

export function failuresOf(route: Route): Failure[] {
  const sources: Record<string, readonly string[] | undefined>[] = [impliedBy(route), route.errors ?? {}]
  return Object.entries(ERROR_CODES).flatMap(([status, all]) => {
    const meanings = Object.entries(all).filter(([code]) => sources.some((codes) => codes[status]?.includes(code)))
    if (meanings.length === 0) return []
    return { status: Number(status), meanings: Object.fromEntries(meanings), headers: HEADERS[Number(status)] ?? [] }
  })
}
