import { text } from 'node:stream/consumers'
import vue from '@vitejs/plugin-vue'
import { discountCodeHandlers } from 'discount-desk/mocks'
import { getResponse } from 'msw'
import { defineConfig, type Connect, type Plugin } from 'vite'

/** Stands in for your backend, under `vite` and `vite preview`. The pages themselves need no plugin. */
function mockBackend(): Plugin {
  const handlers = discountCodeHandlers()
  const answer: Connect.NextHandleFunction = async (request, response, next) => {
    const { method, url = '' } = request
    if (!url.startsWith('/api/')) return next()
    const body = (await text(request)) || undefined
    const reply = await getResponse(handlers, new Request(`http://localhost${url}`, { method, body }))
    response.writeHead(reply?.status ?? 404, { 'content-type': 'application/json' }).end(await reply?.text())
  }
  return {
    name: 'mock-backend',
    configureServer: (server) => void server.middlewares.use(answer),
    configurePreviewServer: (server) => void server.middlewares.use(answer),
  }
}

export default defineConfig({ plugins: [vue(), mockBackend()] })
