import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import type { Logger } from 'pino'
import { createApp } from '../app'
import type { Services } from '../context'
import { keysAndCookies } from './authentication'
import { panelFiles } from './panelFiles'

const DRAIN_MS = 25_000

const SECURITY_HEADERS = new Map([
  [
    'Content-Security-Policy',
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
  ],
  ['X-Content-Type-Options', 'nosniff'],
  ['Referrer-Policy', 'same-origin'],
  ['Cross-Origin-Opener-Policy', 'same-origin'],
])

export interface ServerOptions {
  port: number
  host: string
  trustProxy: boolean
  panelFolder: string
  log: Logger
}

export interface RunningServer {
  port: number
  /** Stops taking requests, and resolves when those in flight have been answered. */
  drain: () => Promise<void>
}

const pathOf = (url = ''): string => url.replace(/^https?:\/\/[^/]*|\?.*/g, '')

/** The API and the panel on one port. */
export async function startServer(
  services: Services,
  { port, host, trustProxy, panelFolder, log }: ServerOptions,
): Promise<RunningServer> {
  const app = createApp({
    ...services,
    authentication: keysAndCookies(services, { trustProxy }),
    // Only these fields: a driver's error can also carry the row that failed, or the connection's password.
    reportFault: (error) =>
      log.error({ error: error instanceof Error ? error.stack : String(error) }, 'request failed'),
  })
  const panel = panelFiles(panelFolder)
  const respond = getRequestListener((request, env) => {
    const path = pathOf(request.url)
    return /^\/api(\/|$)/.test(path) ? app.fetch(request, env) : panel(request, path)
  })

  let isDraining = false
  const server = createServer((request, response) => {
    const startedAt = performance.now()
    for (const [name, value] of SECURITY_HEADERS) response.setHeader(name, value)
    response.on('finish', () => {
      // The path without its query, and no headers or body, so that no secret reaches the log.
      log.info(
        {
          method: request.method,
          path: pathOf(request.url),
          status: response.statusCode,
          ms: Math.round(performance.now() - startedAt),
        },
        'request',
      )
      if (isDraining) request.socket.end()
    })
    void respond(request, response)
  })
  // Longer than a proxy keeps an idle connection, so that it never sends on one that is just closing.
  server.keepAliveTimeout = 65_000
  await once(server.listen(port, host), 'listening')

  return {
    port: (server.address() as AddressInfo).port,
    async drain() {
      isDraining = true
      const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS)
      await new Promise((resolve) => server.close(resolve))
      clearTimeout(deadline)
    },
  }
}
