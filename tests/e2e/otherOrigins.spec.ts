import { execSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import cors from '@fastify/cors'
// Without the usual fixtures, which fail a test on the browser's own complaints about CORS.
import { expect, test } from '@playwright/test'
import Fastify from 'fastify'
import { intro50 } from '../support/codes'
import { button, field, link, row } from './support/actions'
import { proxyTo, servePanel } from './support/panelServer'

// What only a real browser enforces: CORS, cookies across origins, and redirects.

test.describe.configure({ mode: 'default' })

let api, apiUrl, dist, panel
/** Set by each test. `guard` may answer a request in the API's place. */
let corsOptions, guard, code

test.beforeAll(async () => {
  api = Fastify({ forceCloseConnections: true })
  await api.register(cors, { delegator: async () => corsOptions })
  api.addHook('onRequest', async (request, reply) => request.url.startsWith('/api/') && guard?.(request, reply))
  api.get('/login', (_request, reply) => reply.type('text/html').send('<!doctype html><h1>Company sign-in</h1>'))
  api.get('/api/discount-codes', () => [code])
  api.get('/api/discount-codes/123', () => code)
  api.put('/api/discount-codes/123', ({ body }) => Object.assign(code, body))
  apiUrl = await api.listen({ port: 0, host: '127.0.0.1' })

  dist = mkdtempSync(join(tmpdir(), 'discount-desk-dist-'))
  execSync(`npx vite build --logLevel error --outDir "${dist}"`, {
    env: { ...process.env, VITE_API_BASE_URL: `${apiUrl}/api`, VITE_WITH_CREDENTIALS: 'true' },
  })
  panel = await servePanel(undefined, { dist })
})

test.afterAll(async () => {
  panel.close()
  await api.close()
  rmSync(dist, { recursive: true })
})

test.beforeEach(() => {
  corsOptions = { origin: true, credentials: true, methods: ['GET', 'POST', 'PUT', 'DELETE'] }
  guard = undefined
  code = intro50()
})

async function rename(page) {
  await page.goto(`${panel.url}/discount-codes/123/edit`)
  await field(page, 'Name').fill('Renamed')
  await button(page, 'Save').click()
}

test('CORS that allows reading, but not PUT, is named', async ({ page }) => {
  corsOptions = { origin: true, credentials: true }
  await rename(page)
  await expect(page.getByRole('alert')).toContainText(
    `The browser blocked the PUT request, though reading works. The API's CORS settings have to allow PUT and its headers from ${panel.url}.`,
  )
})

test('CORS that allows nothing is named', async ({ page }) => {
  corsOptions = { origin: false }
  await page.goto(panel.url)
  await expect(page.getByRole('alert')).toContainText("the API's CORS settings do not allow this site")
})

test('the XSRF-TOKEN cookie is echoed to the configured API on another origin', async ({ page, context }) => {
  await context.addCookies([{ name: 'XSRF-TOKEN', value: 'a%3Db', url: apiUrl }])
  guard = ({ method, headers }, reply) =>
    method === 'PUT' && headers['x-xsrf-token'] !== 'a=b' && reply.code(403).send()
  await rename(page)
  await expect(row(page, 'INTRO50')).toContainText('Renamed')
})

test.describe('a redirect to a sign-in page', () => {
  let sameOrigin
  test.beforeEach(async () => void (sameOrigin = await servePanel(proxyTo(new URL(apiUrl).port))))
  test.afterEach(() => sameOrigin.close())

  test('on the panel’s origin is offered as a link that leads back to the panel', async ({ page }) => {
    guard = ({ url }, reply) => reply.redirect(`/login?next=${url}`)
    await page.goto(`${sameOrigin.url}/discount-codes`)
    await expect(page.getByRole('alert')).toContainText('You were signed out.')
    await link(page, 'Sign in').click()
    await expect(page).toHaveURL(`${sameOrigin.url}/login?next=%2Fdiscount-codes`)
  })

  test('on another origin is offered beside the form, which keeps its typing', async ({ page, context }) => {
    await page.goto(`${sameOrigin.url}/discount-codes/123/edit`)
    await field(page, 'Name').fill('Renamed')
    corsOptions = { origin: false }
    guard = (_request, reply) => reply.redirect(`${apiUrl}/login`)
    await button(page, 'Save').click()

    const [signIn] = await Promise.all([context.waitForEvent('page'), link(page, 'Sign in').click()])
    await expect(signIn.getByRole('heading')).toHaveText('Company sign-in')
    guard = undefined
    await button(page, 'Save').click()
    await expect(row(page, 'INTRO50')).toContainText('Renamed')
  })
})
