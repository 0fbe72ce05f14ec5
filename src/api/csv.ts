import { ApiError } from './ApiError'
import { LONG_TIMEOUT_MS, request } from './http'

/** Downloads one of the bundled server's CSV exports. */
export async function getCsv(url: string, params: object): Promise<Blob> {
  const { data, headers } = await request({ url, params, responseType: 'blob', timeout: LONG_TIMEOUT_MS })
  if (!String(headers['content-type']).startsWith('text/csv')) throw new ApiError('unreadable')
  return data as Blob
}
