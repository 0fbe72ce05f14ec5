import { screen, waitFor } from '@testing-library/dom'
import axios from 'axios'
import { getResponse } from 'msw'
import { createPinia, disposePinia } from 'pinia'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp, ref } from 'vue'
import { createMemoryHistory, createRouter, RouterView } from 'vue-router'
import { applySettings } from '@/settings'
import { createDiscountCodes } from '@/vue'
import { discountCodeHandlers } from '../../mocks'
import { earlyQ3, intro50 } from '../support/codes'
import { backend, replyOnce, writes } from './support/backend'
import { click, clickInDialog, expectAlert, expectCodes, expectError, fill, fillExample } from './support/panel'

const HostNotFound = { render: () => 'The host’s 404' }

function mountApp(app) {
  const container = document.body.appendChild(document.createElement('div'))
  onTestFinished(() => {
    container.remove()
    applySettings({})
  })
  app.mount(container)
  onTestFinished(() => app.unmount())
}

/** A host whose router is installed before our routes are added, under a path with a parameter of its own. */
function openHost(options, path = '') {
  const history = createMemoryHistory()
  history.replace(`/shops/7/promos${path}`)
  const router = createRouter({ history, routes: [{ path: '/:rest(.*)*', component: HostNotFound }] })
  const pinia = createPinia()
  onTestFinished(() => disposePinia(pinia))
  const discounts = createDiscountCodes(options)
  const app = createApp(RouterView).use(router).use(discounts).use(pinia)
  router.addRoute({ path: '/shops/:id/promos', children: discounts.routes })
  mountApp(app)
  return { router, pinia }
}

test('links stay under the host’s path, and nothing of the host’s is changed', async () => {
  document.title = 'Host'
  document.documentElement.lang = 'de'
  const locale = ref('de')
  const { router, pinia } = openHost({ locale })
  await click('Edit INTRO50', 'link')
  await screen.findByLabelText('Name')
  expect(router.currentRoute.value).toMatchObject({ path: '/shops/7/promos/123/edit' })
  expect({ ...router.currentRoute.value.meta }).toEqual({ title: 'Edit Discount Code' })

  locale.value = 'bn-BD'
  await screen.findByRole('heading', { name: 'ডিসকাউন্ট কোড সম্পাদনা' })
  expect([document.title, document.documentElement.lang]).toEqual(['Host', 'de'])
  expect(Object.keys(pinia.state.value).filter((id) => !id.startsWith('discount-desk:'))).toEqual([])
  expect(backend.requests.map(({ path }) => path)).not.toContain('/api/meta')
})

test('headers are asked for each request, and a read is tried again after the host has signed in', async () => {
  let token = 'old'
  replyOnce('get', '/discount-codes', 401, {})
  openHost({
    headers: async () => ({ Authorization: token, 'X-Tenant': undefined }),
    onUnauthorized: async () => Boolean((token = 'new')),
  })
  await expectCodes(['INTRO50', 'EARLYQ3'])
  expect(backend.requests.map(({ headers }) => [headers.get('authorization'), headers.get('x-tenant')])).toEqual([
    ['old', null],
    ['new', null],
  ])
})

test.each([
  ['create', ['New Discount Code', 'Import', 'Duplicate INTRO50']],
  ['edit', ['Edit INTRO50', 'Activate', 'Deactivate']],
  ['delete', ['Delete INTRO50', 'Delete']],
])('with only %s allowed, only %j are offered', async (allowed, offered) => {
  openHost({ can: (action) => action === allowed })
  await click('Select INTRO50', 'checkbox')
  await screen.findByRole('button', { name: 'Clear selection' })
  const names = ['New Discount Code', 'Import', 'Duplicate INTRO50', 'Edit INTRO50', 'Activate', 'Deactivate']
  const isOffered = (name) => screen.queryByRole('button', { name }) ?? screen.queryByRole('link', { name })
  expect([...names, 'Delete INTRO50', 'Delete'].filter(isOffered)).toEqual(offered)
})

test.each(['/new', '/import', '/123/edit'])('%s shows a notice to someone who may only delete', async (path) => {
  openHost({ can: (action) => action === 'delete' }, path)
  await screen.findByRole('heading', { name: 'No access' })
  expect(backend.requests).toEqual([])
})

test('notify replaces the toasts', async () => {
  const notices = []
  openHost({ notify: (notice) => notices.push(notice) })
  await click('Delete INTRO50')
  await clickInDialog('Yes, Delete')
  await expectCodes(['EARLYQ3'])
  await waitFor(() => expect(notices).toHaveLength(1))
  expect(notices).toEqual([{ type: 'success', message: 'Discount code INTRO50 has been deleted.' }])
  expect(screen.queryByText(/has been deleted/)).toBeNull()
})

describe('the api option', () => {
  function ownApi() {
    const codes = new Map([intro50(), earlyQ3()].map((code) => [String(code.id), code]))
    return {
      list: async () => [...codes.values()],
      get: async (id) => codes.get(String(id)) ?? null,
      create: vi.fn(async (terms) => void codes.set('9', { id: 9, ...terms })),
      update: vi.fn(async (id, terms) => void codes.set(String(id), { ...codes.get(String(id)), ...terms })),
      remove: vi.fn(async (id) => void codes.delete(String(id))),
    }
  }

  async function rename() {
    await screen.findByLabelText('Name')
    await fill({ Name: 'Renamed' })
    await click('Save')
  }

  test('stands in for all five routes', async () => {
    const api = ownApi()
    openHost({ api }, '/123/edit')
    await rename()
    await click('New Discount Code')
    await fillExample()
    await click('Create')
    await click('Delete INTRO50')
    await clickInDialog('Yes, Delete')
    await expectCodes(['EARLYQ3', 'NEW50'])
    expect(api.update.mock.calls).toMatchObject([[expect.anything(), { name: 'Renamed', discount_value: 50 }]])
    expect(api.create.mock.calls).toMatchObject([[{ discount_code: 'NEW50', duration_type: null }]])
    expect(backend.requests).toEqual([])
  })

  test('may replace one route and leave the others', async () => {
    openHost({ api: { list: async () => [intro50()] } })
    await click('Edit INTRO50', 'link')
    await rename()
    await waitFor(() => expect(writes()).toMatchObject([{ method: 'PUT', path: '/api/discount-codes/123' }]))
  })

  test.each([
    { fieldErrors: { name: 'Too dull.' } },
    { response: { status: 422, data: { errors: { name: ['Too dull.'] } } } },
    { status: 400, data: { name: ['Too dull.'] } },
  ])('shows the field message of an error with %j, after one call', async (details) => {
    const api = { ...ownApi(), update: vi.fn(() => Promise.reject(Object.assign(new Error('Refused'), details))) }
    openHost({ api }, '/123/edit')
    await rename()
    await expectError('Name', 'Too dull.')
    expect(api.update).toHaveBeenCalledOnce()
  })

  test.each([
    [() => Promise.reject(new Error('The gateway is closed.')), 'The gateway is closed.'],
    [() => Promise.reject(Object.assign(new Error('No route'), { status: 405 })), /./],
    [async () => ({ success: true }), /Name/],
  ])('never shows success for an update that stored nothing: case %#', async (update, message) => {
    const api = { ...ownApi(), update: vi.fn(update) }
    openHost({ api }, '/123/edit')
    await rename()
    await expectAlert(message)
    expect(api.update).toHaveBeenCalledOnce()
  })

  test('tells the host of a 401', async () => {
    const api = ownApi()
    const list = vi.fn(api.list).mockRejectedValueOnce(Object.assign(new Error('Expired'), { status: 401 }))
    openHost({ api: { ...api, list }, onUnauthorized: () => true })
    await expectCodes(['INTRO50', 'EARLYQ3'])
  })
})

test.each([
  [{ baseUrl: '/api' }, 'there is no option "baseUrl". Use one of: baseURL,'],
  [{ baseURL: '/api/discount-codes' }, '"baseURL" must be the address before /discount-codes'],
  [{ headers: { Authorization: 'x' } }, '"headers" must be a function'],
  [{ can: async () => false }, 'is not async'],
  [{ timeZone: 'Dhaka' }, '"timeZone" must be an IANA time zone'],
  [{ api: { delete: () => {} } }, 'no option "api.delete". Use one of: list, get, create, update, remove.'],
  ['/api', 'pass an object of options'],
])('the options %j are refused with: %s', (options, message) => {
  expect(() => createDiscountCodes(options)).toThrow(message)
})

describe.each([
  ['shows its 404 in place', [{ path: '/:rest(.*)*', component: HostNotFound }]],
  [
    'redirects to its 404',
    [
      { path: '/404', component: HostNotFound },
      { path: '/:rest(.*)*', redirect: '/404' },
    ],
  ],
])('a host that %s', (_, routes) => {
  async function setUp(steps, address) {
    const history = createMemoryHistory()
    history.replace(address)
    const router = createRouter({ history, routes })
    const pinia = createPinia()
    onTestFinished(() => disposePinia(pinia))
    const discounts = createDiscountCodes()
    const app = createApp(RouterView).use(pinia)
    for (const step of steps.split(', ')) {
      if (step === 'router') app.use(router)
      if (step === 'plugin') app.use(discounts)
      if (step === 'routes') router.addRoute({ path: '/promos', children: discounts.routes })
      if (step === 'wait') await router.isReady()
    }
    mountApp(app)
    return router
  }

  test.each([
    'router, plugin, routes',
    'router, routes, plugin',
    'plugin, router, routes',
    'plugin, routes, router',
    'router, plugin, wait, routes',
    'router, wait, routes, plugin',
  ])('opens our page on a reload, when it sets up in the order: %s', async (steps) => {
    const router = await setUp(steps, '/promos?q=intro')
    await expectCodes(['INTRO50'])
    expect(router.currentRoute.value.fullPath).toBe('/promos?q=intro')
  })

  test('keeps that 404 for an address that is not ours', async () => {
    await setUp('router, routes, plugin', '/nowhere')
    expect(await screen.findByText('The host’s 404')).toBeVisible()
  })
})

test('a missing Pinia or router is named, with the line to add', () => {
  const host = () => createApp(HostNotFound).use(createDiscountCodes())
  const router = createRouter({ history: createMemoryHistory(), routes: [{ path: '/', component: HostNotFound }] })
  expect(() => mountApp(host().use(router))).toThrow('Call app.use(createPinia()) before app.mount().')
  expect(() => mountApp(host().use(createPinia()))).toThrow('Call app.use(router) before app.mount().')
})

test('each set of mock handlers has its own codes', async () => {
  const [first, second] = [1, 2].map(() => discountCodeHandlers({ baseURL: '/v2/', codes: [intro50()] }))
  const send = (handlers, path, method) => getResponse(handlers, new Request(`https://a.example/v2${path}`, { method }))
  await send(first, '/discount-codes/123', 'DELETE')
  expect(first).toHaveLength(5)
  expect(await (await send(first, '/discount-codes')).json()).toEqual([])
  expect(await (await send(second, '/discount-codes')).json()).toMatchObject([{ discount_code: 'INTRO50' }])
})

// Last, because it loads our modules afresh.
test('the host’s Axios defaults do not reach our requests', async () => {
  const { transformRequest } = axios.defaults
  Object.assign(axios.defaults, { transformRequest: [() => 'a=form'] })
  onTestFinished(() => void Object.assign(axios.defaults, { transformRequest }))
  vi.resetModules()
  const { request } = await import('@/api/http')
  await request({ method: 'PUT', url: '/discount-codes/123', data: intro50({ name: 'As JSON' }) })
  expect(backend.codes[0].name).toBe('As JSON')
})
