import { test as base, expect } from '@playwright/test'
import { createKey, spawnServer } from '../../support/command'
import { newStorage } from '../../support/storage'
import { startCoreBackend } from './coreBackend'

export { expect }

export const ADMIN = { name: 'Admin', email: 'admin@example.com', password: 'a long password' }

export const test = base.extend({
  /** Every test fails on an uncaught error, or on a console message that is not the browser's note of a status. */
  page: async ({ page }, use) => {
    const complaints = []
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (message) => {
      const isNetworkNote = /^Failed to load (resource|module script)/.test(message.text())
      if (['error', 'warning'].includes(message.type()) && !isNetworkNote) complaints.push(message.text())
    })
    await use(page)
    expect(complaints).toEqual([])
  },

  /** The production build on a five-route backend. */
  core: async ({ page: _page }, use) => {
    const backend = await startCoreBackend()
    await use(backend)
    backend.close()
  },

  /** The real server with the demo data, an admin signed in to the page, and an API client. */
  desk: async ({ page }, use) => {
    const storage = await newStorage()
    const args = ['--demo', '--share-url', 'https://shop.example/?code={code}', '--allow-private-webhooks']
    const server = await spawnServer(storage, { args })
    await page.request.post(`${server.url}/api/setup`, { data: { ...ADMIN, token: server.setUpLink.split('=')[1] } })
    await use({ url: server.url, storage, api: server.client(await createKey(storage)) })
    await server.stop('SIGKILL')
    await storage.remove()
  },
})
