import type { HonoRequest } from 'hono'
import { MEGABYTE } from '@/domain/import/table'
import { HttpError } from '../HttpError'

const UTF8 = new TextDecoder('utf-8', { fatal: true })

async function readBytes(request: HonoRequest, limitBytes: number): Promise<ArrayBuffer | Uint8Array> {
  const tooLarge = (): HttpError =>
    new HttpError(413, 'too_large', `The request body is over ${limitBytes / MEGABYTE} MB.`)
  const declared = request.header('content-length')
  if (Number(declared) > limitBytes) throw tooLarge()
  if (declared) return request.arrayBuffer()

  // Sent in chunks, so the size shows only as it arrives.
  const chunks: Uint8Array[] = []
  let size = 0
  const reader = request.raw.body?.getReader()
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    if ((size += read.value.length) > limitBytes) throw tooLarge()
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

export async function readJson(request: HonoRequest, limitBytes = MEGABYTE): Promise<unknown> {
  try {
    return JSON.parse(UTF8.decode(await readBytes(request, limitBytes)))
  } catch (error) {
    if (error instanceof HttpError) throw error
    throw new HttpError(400, 'malformed_json', 'The request body is not valid JSON in UTF-8.')
  }
}
