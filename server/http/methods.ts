import { HttpError } from '../HttpError'
import type { Route } from './route'

function fits(pattern: string, path: string): boolean {
  const [wanted, given] = [pattern.split('/'), path.split('/')]
  return wanted.length === given.length && wanted.every((step, at) => (step === ':id' ? given[at] : step === given[at]))
}

/** The routes at a URL's path. One that is spelled out, such as /orders/preview, is not also an :id. */
export function routesAt(routes: readonly Route[], path: string): Route[] {
  const exact = routes.filter((route) => `/api${route.path}` === path)
  return exact.length > 0 ? exact : routes.filter((route) => fits(`/api${route.path}`, path))
}

export function wrongMethod(routesHere: readonly Route[], method: string, path: string): HttpError {
  const allowed = routesHere
    .flatMap((route) => (route.method === 'get' ? ['GET', 'HEAD'] : route.method.toUpperCase()))
    .sort()
    .join(', ')
  return new HttpError(405, 'method_not_allowed', `${path} takes ${allowed}, not ${method}.`, {}, { Allow: allowed })
}
