import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import type { Hono } from 'hono'
import type { Logger } from 'pino'
import { createApp } from '../app'
import type { Services } from '../context'
import { keysAndCookies } from './authentication'
import { panelFiles } from './panelFiles'
import type { SsoSettings } from './ssoSettings'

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
  sso?: SsoSettings
  panelFolder: string
  log: Logger
}

export interface RunningServer {
  port: number
  /** Stops taking requests, and resolves when those in flight have been answered. */
  drain: () => Promise<void>
}

const pathOf = (url = ''): string => url.replace(/^https?:\/\/[^/]*|\?.*/g, '')

const isApi = (path: string): boolean => /^\/api(\/|$)/.test(path)

/** One of a fixed few, so that nothing a client sends becomes a metric's label. */
function routeOf(app: Hono, method: string, path: string): string {
  if (!isApi(path)) return 'panel'
  const [[first]] = app.router.match(method === 'HEAD' ? 'GET' : method, path)
  return first?.[0][1].path ?? 'unknown'
}

/** The API and the panel on one port. */
export async function startServer(
  services: Services,
  { port, host, trustProxy, sso, panelFolder, log }: ServerOptions,
): Promise<RunningServer> {
  const reportFailure = (problem: string, detail: string): void =>
    log.error({ problem, detail }, 'single sign-on failed')
  const app = createApp({
    ...services,
    authentication: keysAndCookies(services, { trustProxy, sso: sso && { ...sso, reportFailure } }),
    // Only these fields: a driver's error can also carry the row that failed, or the connection's password.
    reportFault: (error) =>
      log.error({ error: error instanceof Error ? error.stack : String(error) }, 'request failed'),
  })
  const panel = panelFiles(panelFolder)
  const respond = getRequestListener((request, env) => {
    const path = pathOf(request.url)
    return isApi(path) ? app.fetch(request, env) : panel(request, path)
  })

  let isDraining = false
  const server = createServer((request, response) => {
    const startedAt = performance.now()
    for (const [name, value] of SECURITY_HEADERS) response.setHeader(name, value)
    response.on('finish', () => {
      // The path without its query, and no headers or body, so that no secret reaches the log.
      const [method = '', path, status] = [request.method, pathOf(request.url), response.statusCode]
      const ms = performance.now() - startedAt
      log.info({ method, path, status, ms: Math.round(ms) }, 'request')
      services.metrics?.countRequest({ method, route: routeOf(app, method, path), status, seconds: ms / 1000 })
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
