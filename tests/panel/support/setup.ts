import '@testing-library/jest-dom/vitest'
import { configure } from '@testing-library/dom'
import { config } from '@vue/test-utils'
import { afterAll, afterEach, beforeAll, beforeEach, expect, vi } from 'vitest'
import { NOW, earlyQ3, intro50 } from '../../support/codes'
import { backend, server } from './backend'
import './jsdom'
import { closePanel } from './panel'

configure({
  asyncUtilTimeout: 10_000,
  // jsdom loads no styles, so asking it what is hidden costs time and tells nothing.
  defaultHidden: true,
  // The default prints the whole page, also for each try of a `findBy` that goes on to succeed.
  getElementError: (message) => new Error(message),
})
config.global.stubs = { transition: false, 'transition-group': false }

beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterAll(() => {
  server.close()
  // Test files share a process and the libraries that it has loaded, but each gets our own modules afresh.
  vi.unstubAllGlobals()
  vi.resetModules()
})

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'], now: NOW })
  Object.assign(backend, { codes: [intro50(), earlyQ3()], requests: [], unhandled: [] })
})

afterEach(() => {
  closePanel()
  server.resetHandlers()
  sessionStorage.clear()
  localStorage.clear()
  vi.useRealTimers()
  vi.restoreAllMocks()
  expect(backend.unhandled).toEqual([])
})
