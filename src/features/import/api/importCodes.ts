import * as z from 'zod/v4-mini'
import { ApiError } from '@/api/ApiError'
import { LONG_TIMEOUT_MS, request } from '@/api/http'
import { readReply } from '@/api/replies'
import { importMessage } from '@/domain/import/messages'
import { MAX_FILE_BYTES, MAX_IMPORT_JSON_BYTES, MEGABYTE } from '@/domain/import/table'

/** Both take JSON that a worker has written, so that a large import never passes through the page as objects. */
const postJson = (url: string, data: Blob, headers = {}): ReturnType<typeof request> =>
  request({
    method: 'POST',
    url,
    data,
    headers: { 'Content-Type': 'application/json', ...headers },
    timeout: LONG_TIMEOUT_MS,
  })

export const findTaken = async (json: Blob): Promise<string[]> =>
  readReply(z.array(z.string()), await postJson('/discount-codes/import/taken', json))

export async function importCodes(json: Blob): Promise<number> {
  if (json.size > MAX_IMPORT_JSON_BYTES)
    throw new ApiError('refused', {
      message: importMessage('importFile.requestTooLarge', { most: MAX_IMPORT_JSON_BYTES / MEGABYTE }),
    })
  // The JSON is larger than its file. Packed, it fits the limit that the server and a proxy put on a request.
  const isPacked = json.size > MAX_FILE_BYTES / 2
  const data = isPacked ? await new Response(json.stream().pipeThrough(new CompressionStream('gzip'))).blob() : json
  const reply = await postJson('/discount-codes/import', data, isPacked ? { 'Content-Encoding': 'gzip' } : {})
  return readReply(z.object({ count: z.number() }), reply).count
}
