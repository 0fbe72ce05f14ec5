import { existsSync, readFileSync } from 'node:fs'
import { createServer, request } from 'node:http'
import { extname, join } from 'node:path'

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' }

/** Serves a production build over real HTTP, and hands /login and what is under /api/ to `answerApi`. */
export async function servePanel(answerApi, { dist = 'dist', base = '/' } = {}) {
  const server = createServer((incoming, outgoing) => {
    const [path] = incoming.url.split('?')
    if (path.startsWith('/api/') || path === '/login') return answerApi(incoming, outgoing)
    const asked = join(dist, path.slice(base.length))
    const file = extname(asked) && existsSync(asked) ? asked : join(dist, 'index.html')
    outgoing.writeHead(200, { 'content-type': TYPES[extname(file)] }).end(readFileSync(file))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() }
}

/** A reverse proxy to a port of this machine. */
export const proxyTo = (port) => (incoming, outgoing) => {
  const { method, url: path, headers } = incoming
  const onward = request({ host: '127.0.0.1', port, method, path, headers }, (reply) =>
    reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
  )
  incoming.pipe(onward.on('error', () => outgoing.destroy()))
}
