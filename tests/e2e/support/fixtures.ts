import { test as base, expect } from '@playwright/test'
import { startCoreBackend } from './coreBackend'

export { expect }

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
})
