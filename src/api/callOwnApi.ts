// A team's own function, from the `api` option, is called where a request would be sent. Its result is dressed as a
// reply, so that it goes through the same reading and checking as any backend's.
import { AxiosHeaders, type AxiosResponse } from 'axios'
import { isRecord } from '@/domain/shared/values'
import { ApiError, kindOfStatus } from './ApiError'
import { readErrorBody } from './errorBody'
import { trackInFlight } from './inFlight'
import { withSignInAgain } from './signInAgain'

/** Reads what such a function throws: an error of Axios or a like client, or one with `status` or `fieldErrors`. */
function toApiError(cause: unknown): ApiError {
  if (cause instanceof ApiError) return cause
  const error = isRecord(cause) ? cause : { message: cause }
  const response = isRecord(error.response) ? error.response : {}
  const status = [error.status, response.status].find((value) => typeof value === 'number')
  const said = error.fieldErrors ? { errors: error.fieldErrors } : (response.data ?? error.data)
  const body = readErrorBody(said ?? { message: error.message })

  if (Object.keys(body.fieldErrors).length > 0 && !(status && kindOfStatus(status) !== 'refused'))
    return new ApiError('refused', body, { cause, status })
  // With no status, nothing tells whether a write was stored. As after a 502, the code is then read to find out.
  if (!status) return new ApiError('server', body, { cause })
  const kind = kindOfStatus(status)
  return new ApiError(kind, kind === 'refused' ? body : {}, { cause, status })
}

export interface OwnCall {
  isWrite: boolean
  signal?: AbortSignal
}

export function callOwnApi(call: () => Promise<unknown>, { isWrite, signal }: OwnCall): Promise<AxiosResponse> {
  return withSignInAgain(isWrite, async () => {
    try {
      const data = await trackInFlight(call)
      signal?.throwIfAborted()
      return { data, status: 200, statusText: '', headers: {}, config: { url: '/', headers: new AxiosHeaders() } }
    } catch (error) {
      throw signal?.aborted ? new ApiError('cancelled') : toApiError(error)
    }
  })
}
