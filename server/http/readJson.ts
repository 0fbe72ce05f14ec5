import type { HonoRequest } from 'hono'
import { MAX_FILE_BYTES, MAX_IMPORT_JSON_BYTES, MEGABYTE } from '@/domain/import/table'
import { HttpError, serverMessage } from '../HttpError'

const UTF8 = new TextDecoder('utf-8', { fatal: true })

/** How many times its limit a gzipped body may unpack to: enough for the largest import. */
const UNPACKED_RATIO = MAX_IMPORT_JSON_BYTES / MAX_FILE_BYTES

const tooLarge = (limitBytes: number): HttpError =>
  new HttpError(413, 'too_large', serverMessage('server.tooLarge', { megabytes: limitBytes / MEGABYTE }))

async function readStream(
  stream: ReadableStream<Uint8Array> | null,
  limitBytes: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = []
  let size = 0
  const reader = stream?.getReader()
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    if ((size += read.value.length) > limitBytes) throw tooLarge(limitBytes)
    chunks.push(read.value)
  }
  const bytes = new Uint8Array(size)
  let filled = 0
  for (const chunk of chunks) {
    bytes.set(chunk, filled)
    filled += chunk.length
  }
  return bytes
}

async function readBytes(request: HonoRequest, limitBytes: number): Promise<ArrayBuffer | Uint8Array> {
  const declared = request.header('content-length')
  if (Number(declared) > limitBytes) throw tooLarge(limitBytes)
  // If it is sent in chunks, the size shows only as it arrives.
  const sent = declared ? await request.arrayBuffer() : await readStream(request.raw.body, limitBytes)
  // Told by its first bytes, which no JSON has, since a gateway may unpack a body and leave the header.
  const [first, second] = ArrayBuffer.isView(sent) ? sent : new Uint8Array(sent)
  if (request.header('content-encoding') !== 'gzip' || first !== 0x1f || second !== 0x8b) return sent
  return readStream(new Blob([sent]).stream().pipeThrough(new DecompressionStream('gzip')), limitBytes * UNPACKED_RATIO)
}

export async function readJson(request: HonoRequest, limitBytes = MEGABYTE, mayBeEmpty = false): Promise<unknown> {
  try {
    const text = UTF8.decode(await readBytes(request, limitBytes))
    return mayBeEmpty && text === '' ? {} : JSON.parse(text)
  } catch (error) {
    if (error instanceof HttpError) throw error
    throw new HttpError(400, 'malformed_json', 'The request body is not valid JSON in UTF-8.')
  }
}
