import { screen } from '@testing-library/dom'
import { HttpResponse, http } from 'msw'
import { beforeEach, expect, test, vi } from 'vitest'
import { NOW } from '../support/codes'
import { backend, hold, server } from './support/backend'
import { openPanel } from './support/panel'

const polls = () => backend.requests.length
const realPause = () => new Promise((resolve) => setTimeout(resolve, 15))

/** Moves the watch's clock on, letting each second's request be answered. */
async function pass(seconds) {
  for (let second = 0; second < seconds; second++) {
    await realPause()
    vi.advanceTimersByTime(1000)
  }
  await realPause()
}

// The library's own waiting runs on setInterval, which is faked here.
const until = (check) => vi.waitFor(check, { interval: 0, timeout: 10_000 })
const shown = (text) => until(() => screen.getByText(text))
const press = async (name) => (await until(() => screen.getByRole('button', { name }))).click()

async function share() {
  await press('Share')
  await shown(/watching/i)
  await until(() => expect(polls()).toBe(1))
}

beforeEach(async () => {
  await openPanel('/discount-codes/123')
  await screen.findByRole('button', { name: 'Share' })
  await vi.waitFor(() => expect(screen.queryByRole('progressbar')).toBeNull(), 10_000)
  backend.requests = []
  vi.useRealTimers()
  vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval', 'performance'], now: NOW })
})

test('it asks at once and then every 3 s, off the progress bar, and announces a redemption', async () => {
  await share()
  expect(screen.getByRole('timer')).toHaveTextContent('60 s')
  await pass(2)
  expect(polls()).toBe(1)
  await pass(4)
  await until(() => expect(polls()).toBe(3))
  expect(screen.getByRole('timer')).toHaveTextContent('54 s')
  expect(screen.queryByRole('progressbar')).toBeNull()

  backend.codes[0].usage_count = 1
  await pass(3)
  expect((await shown('Redeemed.')).closest('[role=status]')).toHaveTextContent('It is now at 1 / 100 uses.')
  expect(vi.getTimerCount()).toBe(0)
})

test('at zero it stops, and watching again finds a redemption made in the pause', async () => {
  await share()
  await pass(60)
  await shown('No redemption yet.')
  expect(vi.getTimerCount()).toBe(0)
  backend.codes[0].usage_count = 1
  await press('Watch again')
  await shown('Redeemed.')
})

test('it never has two requests out at a time', async () => {
  const release = hold('get', '/discount-codes/123')
  await share()
  await pass(10)
  expect(polls()).toBe(1)
  release()
  await pass(6)
  expect(polls()).toBeGreaterThan(1)
})

test('it rides out failed requests', async () => {
  await share()
  server.use(http.get('/api/discount-codes/123', () => HttpResponse.error()))
  await pass(7)
  await shown(/not answering/)
  server.resetHandlers()
  backend.codes[0].usage_count = 1
  await pass(6)
  await shown('Redeemed.')
})

test('a redemption made while the very first request fails is announced', async () => {
  hold('get', '/discount-codes/123')(HttpResponse.error())
  await press('Share')
  await shown(/not answering/)
  backend.codes[0].usage_count = 1
  await pass(3)
  expect(await shown('Redeemed.')).toBeVisible()
})

test('closing it stops every timer', async () => {
  await share()
  await press('Close')
  await pass(10)
  expect([polls(), vi.getTimerCount()]).toEqual([1, 0])
})
