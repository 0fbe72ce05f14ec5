import type { AxiosResponse } from 'axios'
import { ApiError } from '@/api/ApiError'
import { readErrorBody } from '@/api/errorBody'
import { wasRedirected } from '@/api/http'
import { isBlank, isRecord } from '@/domain/shared/values'
import { messagesOf, type Localizable } from '@/i18n/message'
import writes from '@/locales/en/writes'
import { isCodeRow, saysSuccess, unwrap } from '../envelope'

export const writeMessage = messagesOf(writes)

export type Reply = AxiosResponse<unknown>

/** An empty reply, or an envelope such as `{"success": true}`. After a redirect, it may answer something else. */
export const isPlainSuccess = (reply: Reply): boolean =>
  !wasRedirected(reply) && ((reply.data !== null && isBlank(reply.data)) || saysSuccess(reply.data))

/** Whether a write that failed in this way may have been stored all the same, so that only a read can tell. */
export const mayHaveBeenStored = (error: unknown): error is ApiError =>
  error instanceof ApiError && ['offline', 'blocked', 'timeout', 'server', 'unreadable'].includes(error.kind)

export const unconfirmedError = (cause?: unknown): ApiError => new ApiError('unconfirmed', {}, { cause })

/** The failure of a write that got a 2xx reply and was not stored, in the backend's own words if the reply has any. */
export function notStoredError(reply: Reply | undefined, message: Localizable): ApiError {
  const data = reply?.data
  const said = readErrorBody(data)
  const isData = Array.isArray(data) || isCodeRow(unwrap(data)) || (isRecord(data) && Array.isArray(data.results))
  const hasWords = !isData && !saysSuccess(data) && (said.message ?? Object.keys(said.fieldErrors).length > 0)
  return hasWords ? new ApiError('refused', said) : new ApiError('unconfirmed', { message })
}

const PAUSES_MS = [200, 600]

/**
 * Reads the record after a write. A queue or a read replica can lag, so when the reply says success and the read does
 * not show it, the read is retried twice before the write is reported as not stored.
 */
export async function readBack<T>(
  read: () => Promise<T>,
  showsWrite: (found: T) => boolean,
  replySaysSuccess: boolean,
): Promise<T> {
  for (const pause of replySaysSuccess ? PAUSES_MS : []) {
    const found = await read().catch(() => undefined)
    if (found !== undefined && showsWrite(found)) return found
    await new Promise((resolve) => setTimeout(resolve, pause))
  }
  return read()
}
