import { readFileSync, readdirSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { getMimeType } from 'hono/utils/mime'

// Lets the panel skip the requests that it would need to find out.
const PROFILE_TAG = '<meta name="discount-desk-profile" content="full" />'

const PRECOMPRESSED = { br: '.br', gzip: '.gz' }

const accepts = (request: Request, encoding: string): boolean =>
  new RegExp(`\\b${encoding}\\b(?!;\\s*q=0(\\.0*)?\\s*(,|$))`).test(request.headers.get('accept-encoding') ?? '')

/** Serves a built panel. Only files that were there at the start are ever read, so no path can lead elsewhere. */
export function panelFiles(folder: string): (request: Request, path: string) => Response {
  const files = new Map<string, Uint8Array<ArrayBuffer>>()
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }))
    if (statSync(join(folder, name)).isFile())
      files.set(`/${name.replaceAll(sep, '/')}`, readFileSync(join(folder, name)))
  const page = readFileSync(join(folder, 'index.html'), 'utf8').replace('<head>', `<head>\n    ${PROFILE_TAG}`)
  files.delete('/index.html')

  return (request, path) => {
    if (!['GET', 'HEAD'].includes(request.method))
      return new Response('The API is under /api.', { status: 405, headers: { Allow: 'GET, HEAD' } })
    const file = files.get(path)
    const isAsset = path.startsWith('/assets/')
    if (!file && isAsset) return new Response('Not found', { status: 404 })
    if (!file)
      return new Response(page, {
        headers: { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-cache' },
      })

    // An asset's name holds a hash of its content.
    const headers = {
      'Content-Type': getMimeType(path) ?? 'application/octet-stream',
      Vary: 'Accept-Encoding',
      'Cache-Control': isAsset ? 'public, max-age=31536000, immutable' : 'no-cache',
    }
    for (const [encoding, ending] of Object.entries(PRECOMPRESSED)) {
      const packed = accepts(request, encoding) && files.get(path + ending)
      if (packed) return new Response(packed, { headers: { ...headers, 'Content-Encoding': encoding } })
    }
    return new Response(file, { headers })
  }
}
