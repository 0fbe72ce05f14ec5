import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { Plugin } from 'vite'

/** Serves MSW's worker from its package in development. A copy in public/ would end up in the production build. */
export const serveMockWorker = (): Plugin => ({
  name: 'serve-mock-worker',
  configureServer(server) {
    const worker = createRequire(import.meta.url).resolve('msw/mockServiceWorker.js')
    server.middlewares.use(`${server.config.base}mockServiceWorker.js`, (_request, response) => {
      response.setHeader('Content-Type', 'text/javascript').end(readFileSync(worker))
    })
  },
})
