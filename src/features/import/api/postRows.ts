import { ApiError } from '@/api/ApiError'
import { LONG_TIMEOUT_MS, request } from '@/api/http'
import { importMessage } from '@/domain/import/messages'
import { MAX_FILE_BYTES, MAX_IMPORT_JSON_BYTES, MEGABYTE } from '@/domain/import/table'

/** Takes JSON that a worker has written, so that a large import never passes through the page as objects. */
export async function postRows(url: string, json: Blob): ReturnType<typeof request> {
  if (json.size > MAX_IMPORT_JSON_BYTES)
    throw new ApiError('refused', {
      message: importMessage('importFile.requestTooLarge', { most: MAX_IMPORT_JSON_BYTES / MEGABYTE }),
    })
  // The JSON is larger than its file. Packed, it fits the limit that the server and a proxy put on a request.
  const isPacked = json.size > MAX_FILE_BYTES / 2
  const data = isPacked ? await new Response(json.stream().pipeThrough(new CompressionStream('gzip'))).blob() : json
  const headers = { 'Content-Type': 'application/json', ...(isPacked && { 'Content-Encoding': 'gzip' }) }
  return request({ method: 'POST', url, data, headers, timeout: LONG_TIMEOUT_MS })
}
