import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { getResponse } from 'msw'
import { coreHandlers } from '../../../mocks/coreHandlers'
import { TODAY, earlyQ3, intro50 } from '../../support/codes'

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' }

/** Serves a production build over real HTTP, with the five routes and nothing else. */
export async function startCoreBackend({ dist = 'dist', base = '/' } = {}) {
  const backend = { codes: [intro50(), earlyQ3()], writes: [] }
  const shelf = { read: () => backend.codes, write: (codes) => (backend.codes = codes) }
  const handlers = coreHandlers('*/api', shelf, () => TODAY)

  const server = createServer(async (incoming, outgoing) => {
    const { method } = incoming
    const url = new URL(incoming.url, backend.url)
    if (!url.pathname.startsWith('/api/')) {
      const asked = join(dist, url.pathname.slice(base.length))
      const file = extname(asked) && existsSync(asked) ? asked : join(dist, 'index.html')
      return outgoing.writeHead(200, { 'content-type': TYPES[extname(file)] }).end(readFileSync(file))
    }
    const body = Buffer.concat(await incoming.toArray()).toString() || undefined
    if (method !== 'GET') backend.writes.push({ method, path: url.pathname, body: body && JSON.parse(body) })
    const response =
      (await getResponse(handlers, new Request(url, { method, body }))) ?? Response.json({}, { status: 404 })
    outgoing.writeHead(response.status, { 'content-type': 'application/json' }).end(await response.text())
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return Object.assign(backend, {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  })
}
