import { Hono, type Context } from 'hono'
import { may } from '@/domain/access/roles'
import { assertExpectedUser } from './access/expectedUser'
import { accessRoutes } from './access/routes'
import { campaignRoutes } from './campaigns/routes'
import { codeRoutes } from './codes/routes'
import { companyRoutes } from './companies/routes'
import { createContext, type Actor, type Services } from './context'
import { answerWithin, CannotWriteError, UnreachableError } from './db/outages'
import { findIgnoredFields, withIgnoredFields } from './http/ignoredFields'
import { routesAt, wrongMethod } from './http/methods'
import { readJson } from './http/readJson'
import { NOTHING, type Access, type Route } from './http/route'
import { HttpError, errorBody, notFound, validated, serverMessage } from './HttpError'
import { discountImportRoutes } from './import/discounts/routes'
import { importRoutes } from './import/routes'
import { metricsRoutes } from './metrics/routes'
import { redemptionRoutes } from './orders/redemptionRoutes'
import { orderRoutes } from './orders/routes'
import { refusalRoutes } from './refusals/routes'
import { renewalRoutes } from './reports/renewalRoutes'
import { reportRoutes } from './reports/routes'
import { HEALTH_PATH, serviceRoutes } from './service/routes'
import { webhookRoutes } from './webhooks/routes'

/** Cookies and sign-in stay outside the app, because a browser strips cookies from the requests that MSW forwards. */
export interface Authentication {
  /** Who sent the request. It may also refuse one, by throwing an HttpError. */
  identify: (c: Context) => Promise<Actor | undefined>
  addressOf: (c: Context) => string
  routes: readonly Route[]
}

export interface AppOptions extends Services {
  authentication: Authentication
  reportFault: (error: unknown) => void
}

const HEALTH_WITHIN_MS = 4000

// Nothing tells how long an outage will last, and a restart or a failover takes a few seconds.
const RETRY_AFTER_SECONDS = 2

// Only open routes ever see this, and none of them asks for its role.
const STRANGER: Actor = { label: 'anonymous', role: 'viewer' }

function admit(actor: Actor | undefined, access: Access): Actor {
  if (access === 'open') return actor ?? STRANGER
  if (!actor) throw new HttpError(401, 'unauthenticated', 'Sign in, or send an API key as "Authorization: Bearer KEY".')
  if (access !== 'credential' && !may(actor.role, access))
    throw new HttpError(403, 'forbidden', serverMessage('server.forbidden', { role: actor.role }))
  return actor
}

export function routesWith(authentication: Authentication): Route[] {
  const routes: Route[] = [
    ...orderRoutes,
    ...redemptionRoutes,
    ...renewalRoutes,
    ...companyRoutes,
    ...refusalRoutes,
    // Before the codes, whose /:id would take export.csv for an id.
    ...campaignRoutes,
    ...importRoutes,
    ...discountImportRoutes,
    ...reportRoutes,
    ...codeRoutes,
    ...accessRoutes,
    ...webhookRoutes,
    ...authentication.routes,
    ...metricsRoutes,
    ...serviceRoutes(() => routes),
  ]
  return routes
}

/** The whole API. It imports nothing from Node, so the development mocks run it in the browser. */
export function createApp({ authentication, ...services }: AppOptions): Hono {
  const app = new Hono()
  const routes = routesWith(authentication)

  async function refuseUnrouted(c: Context): Promise<never> {
    const { method, path } = c.req
    const here = routesAt(routes, path)
    c.header('Cache-Control', 'no-store')
    // A stranger learns nothing of which paths there are, beyond those that are open to all.
    admit(await authentication.identify(c), here.some(({ access }) => access === 'open') ? 'open' : 'credential')
    throw here.length > 0 ? wrongMethod(here, method, path) : notFound(`There is no route ${method} ${path}.`)
  }

  for (const route of routes) {
    const { method, path, access, status = 200 } = route
    const answer = async (c: Context): Promise<Response> => {
      const id = c.req.param('id') ?? ''
      const isId = /^\d{1,15}$/.test(id)
      if (id && !isId && routesAt(routes, c.req.path).every((here) => here.path !== path)) return refuseUnrouted(c)
      c.header('Cache-Control', 'no-store')
      const caller = await authentication.identify(c)
      if (access !== 'open') assertExpectedUser(c, caller)
      const actor = admit(caller, access)
      const json =
        route.body || route.describedBody
          ? await readJson(c.req, route.bodyLimitBytes, route.body === NOTHING)
          : undefined
      const input = {
        ctx: createContext(services, actor),
        body: route.body ? validated(route.body, json) : json,
        query: route.query && validated(route.query, c.req.query()),
        id: isId ? Number(id) : 0,
        address: (): string => authentication.addressOf(c),
        c,
      }
      const ignored = await findIgnoredFields(route, input, json)
      const reply = await withIgnoredFields(await route.handle(input), ignored)
      if (reply instanceof Response) return reply
      return status === 204 ? c.body(null, status) : c.json(reply, status)
    }
    // Around the whole answer, since looking up a credential needs the database too.
    app[method](`/api${path}`, path === HEALTH_PATH ? (c) => answerWithin(HEALTH_WITHIN_MS, answer(c)) : answer)
  }

  app.notFound(refuseUnrouted)

  function asHttpError(error: unknown): HttpError {
    if (error instanceof HttpError) return error
    services.reportFault(error)
    if (error instanceof CannotWriteError) return new HttpError(503, 'unavailable', error.message)
    if (error instanceof UnreachableError || services.db.isOutage(error))
      return new HttpError(503, 'unavailable', 'The database cannot be reached just now. Try again shortly.')
    return new HttpError(500, 'internal', 'The server had a problem. Its log has the details.')
  }

  return app.onError((error, c) => {
    const refusal = asHttpError(error)
    if (refusal.status === 401) c.header('WWW-Authenticate', 'Bearer')
    if (refusal.status === 503) c.header('Retry-After', String(RETRY_AFTER_SECONDS))
    return c.json(errorBody(refusal), refusal.status, refusal.headers)
  })
}
