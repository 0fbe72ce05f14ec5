import { getResponse } from 'msw'
import { coreHandlers } from '../../../mocks/coreHandlers'
import { TODAY, earlyQ3, intro50 } from '../../support/codes'
import { servePanel } from './panelServer'

/** Serves a production build with the five routes and nothing else. */
export async function startCoreBackend(build) {
  const backend = { codes: [intro50(), earlyQ3()], writes: [] }
  const storage = { read: () => backend.codes, write: (codes) => (backend.codes = codes) }
  const handlers = coreHandlers('*/api', storage, () => TODAY)

  async function answerApi(incoming, outgoing) {
    const { method } = incoming
    const url = new URL(incoming.url, backend.url)
    const body = Buffer.concat(await incoming.toArray()).toString() || undefined
    if (method !== 'GET') backend.writes.push({ method, path: url.pathname, body: body && JSON.parse(body) })
    const response =
      (await getResponse(handlers, new Request(url, { method, body }))) ?? Response.json({}, { status: 404 })
    outgoing.writeHead(response.status, { 'content-type': 'application/json' }).end(await response.text())
  }
  return Object.assign(backend, await servePanel(answerApi, build))
}
