import '@testing-library/jest-dom/vitest'
import { configure } from '@testing-library/dom'
import { config } from '@vue/test-utils'
import { afterAll, afterEach, beforeAll, beforeEach, expect, vi } from 'vitest'
import { NOW, earlyQ3, intro50 } from '../../support/codes'
import { backend, server } from './backend'
import { closePanel } from './panel'

// jsdom loads no styles, so asking it what is hidden costs time and tells nothing.
configure({ asyncUtilTimeout: 10_000, defaultHidden: true })
config.global.stubs = { transition: false, 'transition-group': false }

// What jsdom lacks. The browser tests cover scrolling and the chart.
window.scrollTo = () => {}
Element.prototype.scrollIntoView = () => {}
window.matchMedia = () => new EventTarget()
HTMLCanvasElement.prototype.getContext = () => null

beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterAll(() => server.close())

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
