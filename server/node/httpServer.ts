import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { getRequestListener } from '@hono/node-server'
import type { Hono } from 'hono'
import type { Logger } from 'pino'
import { createApp } from '../app'
import type { Services } from '../context'
import { flushRefusals } from '../refusals/refusalLog'
import { faultFields } from './monitoring/log'
import { panelFiles } from './panelFiles'
import { keysAndCookies } from './signIn/authentication'
import type { SsoSettings } from './signIn/ssoSettings'

const DRAIN_MS = 25_000

/** nginx's status for a request that its client gave up. It is logged, and never sent. */
const CLIENT_CLOSED_REQUEST = 499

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
  /** Stops taking requests, and resolves when those in flight have ended and their refused attempts are stored. */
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
  const reportFault = (error: unknown): void => log.error(faultFields(error), 'request failed')
  const app = createApp({
    ...services,
    authentication: keysAndCookies(services, { trustProxy, sso: sso && { ...sso, reportFailure } }),
    reportFault,
  })
  const panel = panelFiles(panelFolder)
  const respond = getRequestListener((request, env) => {
    const path = pathOf(request.url)
    return isApi(path) ? app.fetch(request, env) : panel(request, path)
  })

  function record(request: IncomingMessage, status: number, startedAt: number, abandoned?: true): void {
    // The path without its query, and no headers or body, so that no secret reaches the log.
    const [method = '', path] = [request.method, pathOf(request.url)]
    const ms = performance.now() - startedAt
    log.info({ method, path, status, ms: Math.round(ms), abandoned }, 'request')
    services.metrics?.countRequest({ method, route: routeOf(app, method, path), status, seconds: ms / 1000 })
  }

  let isDraining = false
  /** One for each request, until it is logged. Its work goes on even if its client hangs up. */
  const unfinished = new Set<Promise<void>>()
  const server = createServer((request, response) => {
    const startedAt = performance.now()
    let isAnswered = false
    for (const [name, value] of SECURITY_HEADERS) response.setHeader(name, value)
    response.on('finish', () => {
      isAnswered = true
      record(request, response.statusCode, startedAt)
      if (isDraining) request.socket.end()
    })
    const responding = respond(request, response)
    const work = new Promise((closed) => response.on('close', closed)).then(async () => {
      if (!isAnswered) {
        // An order may still be stored, so the log waits for the status that the client would have got.
        await responding
        record(request, request.complete ? response.statusCode : CLIENT_CLOSED_REQUEST, startedAt, true)
      }
      unfinished.delete(work)
    })
    unfinished.add(work)
  })
  // Longer than a proxy keeps an idle connection, so that it never sends on one that is just closing.
  server.keepAliveTimeout = 65_000
  await once(server.listen(port, host), 'listening')

  return {
    port: (server.address() as AddressInfo).port,
    async drain() {
      isDraining = true
      const deadline = sleep(DRAIN_MS, undefined, { ref: false }).then(() => server.closeAllConnections())
      await new Promise((resolve) => server.close(resolve))
      await Promise.race([Promise.all(unfinished), deadline])
      await flushRefusals({ ...services, reportFault })
    },
  }
}
