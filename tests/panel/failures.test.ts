import { screen, waitFor } from '@testing-library/dom'
import { HttpResponse } from 'msw'
import { describe, expect, test, vi } from 'vitest'
import { effectScope, h } from 'vue'
import { trackInFlight } from '@/api/inFlight'
import { useProgress } from '@/app/shell/useProgress'
import { hold, replyOnce, writes } from './support/backend'
import { click, expectAlert, expectCodes, field, fillExample, openForm, openPanel, useSettings } from './support/panel'

const FAILURES = [
  ['offline', () => HttpResponse.error(), 'could not be reached'],
  ['401', () => new HttpResponse(null, { status: 401 }), 'You were signed out'],
  ['403', () => new HttpResponse(null, { status: 403 }), 'do not have permission'],
  ['404', () => new HttpResponse(null, { status: 404 }), 'could not find'],
  ['429', () => new HttpResponse(null, { status: 429 }), 'Too many requests'],
  ['502', () => HttpResponse.html('<h1>Bad Gateway</h1>', { status: 502 }), 'The server had a problem'],
  ['a web page with status 200', () => HttpResponse.html('<!doctype html>'), 'cannot read'],
]

test.each(FAILURES)(
  'a load that meets %s says so, is not shown as empty, and can be retried',
  async (_name, reply, message) => {
    hold('get', '/discount-codes')(reply())
    await openPanel()
    await expectAlert(message)
    expect(screen.queryByText(/No discount codes/)).toBeNull()
    await waitFor(() => expect(screen.queryByRole('progressbar')).toBeNull())
    await click('Retry')
    await expectCodes(['INTRO50', 'EARLYQ3'])
  },
)

test.each(FAILURES)(
  'a save that meets %s says so, keeps the typing, and is not repeated',
  async (_name, reply, message) => {
    hold('post', '/discount-codes')(reply())
    await openForm()
    await fillExample()
    await click('Create')
    await expectAlert(message)
    expect(field('Discount Code')).toHaveValue('NEW50')
    expect(writes()).toHaveLength(1)
  },
)

test('a 401 links to the sign-in URL in the settings', async () => {
  useSettings({ signInUrl: '/login?next={return}' })
  replyOnce('get', '/discount-codes', 401, {})
  await openPanel()
  expect(await screen.findByRole('link', { name: 'Sign in' })).toHaveAttribute(
    'href',
    `/login?next=${encodeURIComponent(location.href)}`,
  )
})

test('a render error shows a message, and Retry draws the page again', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const render = vi
    .fn(() => h('p', 'Mended'))
    .mockImplementationOnce(() => {
      throw new Error('Broken')
    })
  await openPanel('/broken', [{ path: '/broken', component: { render } }])
  await expectAlert('This page could not be shown.')
  await click('Retry')
  expect(await screen.findByText('Mended')).toBeVisible()
})

describe('the progress bar', () => {
  test('shows while a request is in flight', async () => {
    const release = hold('get', '/discount-codes')
    await openPanel()
    await screen.findByRole('progressbar')
    release()
    await waitFor(() => expect(screen.queryByRole('progressbar')).toBeNull())
  })

  test('waits for the last of several requests, and bridges gaps under 300 ms', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const scope = effectScope()
    const isBusy = scope.run(useProgress)
    const lasting = (ms) => trackInFlight(() => new Promise((resolve) => setTimeout(resolve, ms)))
    lasting(100)
    lasting(1000)
    await vi.advanceTimersByTimeAsync(1299)
    expect(isBusy.value).toBe(true)
    await trackInFlight(() => Promise.reject(new Error())).catch(() => {})
    await vi.advanceTimersByTimeAsync(299)
    expect(isBusy.value).toBe(true)
    await vi.advanceTimersByTimeAsync(1)
    expect(isBusy.value).toBe(false)
    scope.stop()
  })
})
