import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { coreHandlers } from '../../../mocks/coreHandlers'
import { TODAY } from '../../support/codes'

/** The state of the mock backend, and every request that reached it. */
export const backend = { codes: [], requests: [], unhandled: [] }

const storage = { read: () => backend.codes, write: (codes) => (backend.codes = codes) }

export const server = setupServer(
  http.get('/api/meta', () => new HttpResponse(null, { status: 404 })),
  ...coreHandlers('/api', storage, () => TODAY),
)

server.events.on('request:start', async ({ request }) => {
  const { pathname, search } = new URL(request.url)
  const sent = { method: request.method, path: pathname + search, headers: request.headers }
  backend.requests.push(sent)
  sent.body = await request
    .clone()
    .json()
    .catch(() => undefined)
})
server.events.on('request:unhandled', ({ request }) => backend.unhandled.push(`${request.method} ${request.url}`))

export const writes = () =>
  backend.requests.filter(({ method }) => method !== 'GET').map(({ method, path, body }) => ({ method, path, body }))

/** Answers the next such request with this, in place of the mock. */
export const replyOnce = (method, path, status, body) =>
  server.use(
    http[method](
      `/api${path}`,
      () => (typeof body === 'string' ? HttpResponse.html(body, { status }) : HttpResponse.json(body, { status })),
      { once: true },
    ),
  )

/** Holds the next such request until the returned function is called, with a reply or with none for the mock's own. */
export function hold(method, path) {
  let release
  const released = new Promise((resolve) => (release = resolve))
  server.use(http[method](`/api${path}`, () => released, { once: true }))
  return release
}
