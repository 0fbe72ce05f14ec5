import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { openApiFiles } from '../../scripts/openApiFiles'
import { startApi } from './support/api'
import { checkExactly, departures, document } from './support/description'

const { schemas, responses } = document.components
const exampleOf = (name) => schemas[name].examples[0]
const operations = [document.paths, document.webhooks ?? {}].flatMap(Object.values).flatMap(Object.values)

test('the generated files are current, and the server gives the one that is in the package', async () => {
  for (const [path, text] of Object.entries(await openApiFiles()))
    expect(readFileSync(path, 'utf8').replaceAll('\r\n', '\n') === text, `${path} needs \`npm run openapi\``).toBe(true)
  expect((await (await startApi('sqlite')).billing.get('/openapi.json')).body).toEqual(document)
  expect(JSON.parse(readFileSync('package.json', 'utf8')).files).toContain('openapi.json')
})

test('Redocly’s recommended rules find no error', { timeout: 90_000 }, async () => {
  const args = [
    'node_modules/@redocly/cli/bin/cli.js',
    'lint',
    'openapi.json',
    '--extends=recommended',
    '--format=json',
  ]
  const env = { ...process.env, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' }
  const output = await new Promise((resolve) =>
    execFile(process.execPath, args, { env }, (_, stdout) => resolve(stdout)),
  )
  const found = JSON.parse(output).problems.map(
    ({ severity, ruleId, location }) => `${severity} ${ruleId} ${location[0].pointer.replaceAll('~1', '/')}`,
  )
  // The package names no licence, and these two routes only ever redirect.
  expect(found).toEqual([
    'warn info-license #/info',
    'warn operation-2xx-response #/paths//api/sso/start/get/responses',
    'warn operation-2xx-response #/paths//api/sso/callback/get/responses',
  ])
})

describe('the examples', () => {
  test('cover every JSON object that is sent or answered', () => {
    const bodies = operations.flatMap(({ requestBody, responses }) => [requestBody, ...Object.values(responses)])
    const names = bodies
      .map((body) => body?.content?.['application/json']?.schema)
      .flatMap((schema) => (schema?.items ?? schema)?.$ref?.split('/').at(-1) ?? [])
    expect(names).toContain('Order')
    expect(names.filter((name) => !schemas[name].examples)).toEqual([])
  })

  test('are valid', () => {
    for (const [name, { examples = [] }] of Object.entries(schemas))
      for (const example of examples)
        expect(checkExactly({ $ref: `#/components/schemas/${name}` }, example), name).toEqual([])
    for (const [name, { content }] of Object.entries(responses))
      expect(checkExactly(content['application/json'].schema, content['application/json'].example), name).toEqual([])
  })

  test('of an order are what the server answers', async () => {
    const api = await startApi('sqlite')
    expect((await api.editor.post('/discount-codes', exampleOf('CodeTerms'))).status).toBe(201)
    for (const [method, path, request, reply] of [
      ['post', '/quotes', 'GetQuoteRequest', 'Quote'],
      ['post', '/orders/preview', 'PreviewOrderRequest', 'OrderPreview'],
      ['post', '/orders', 'PlaceOrderRequest', 'Order'],
      ['get', '/orders/1/breakdown', undefined, 'OrderBreakdown'],
      ['get', '/redemptions/1', undefined, 'RedemptionDetail'],
      ['get', '/reports/promised', undefined, 'PromisedReport'],
      ['post', '/redemptions/1/invoices', 'InvoiceRenewalRequest', 'RenewalInvoice'],
    ])
      expect((await api.admin[method](path, request && exampleOf(request))).body, path).toEqual(exampleOf(reply))
  })
})

describe('the check of every test’s requests and replies', () => {
  const [order, request] = [exampleOf('Order'), exampleOf('PlaceOrderRequest')]
  const error = (code) => ({ code, message: 'No.', errors: {} })
  const placing = (status, reply, body = request) =>
    departures('/api/orders', { method: 'POST', body: JSON.stringify(body) }, Response.json(reply, { status }))

  test('passes a repeat and a refusal', async () => {
    expect([await placing(200, order), await placing(409, error('order_closed'))]).toEqual([[], []])
  })

  test.each([
    ['is not a listed status', 202, order],
    ['/code must be equal to one of the allowed values', 409, error('edit_conflict')],
    ['/total must be number', 201, { ...order, total: '1' }],
    ['"additionalProperty":"tax"', 201, { ...order, lines: [{ ...order.lines[0], tax: 1 }] }],
    ['"additionalProperty":"hint"', 409, { ...error('order_closed'), hint: 'x' }],
    ['lacks Retry-After', 503, error('unavailable')],
    ['accepted a body whose /hold_seconds must be <= 604800', 201, order, { ...request, hold_seconds: 604_801 }],
  ])('finds: %s', async (problem, status, reply, body) => {
    expect(await placing(status, reply, body)).toEqual([expect.stringContaining(problem)])
  })

  test('finds a parameter that is out of range, and a header that is not listed', async () => {
    const headers = { 'X-Total-Count': '0', 'X-Total-Count-Exact': 'false' }
    expect(await departures('/api/orders?page_size=201', {}, Response.json([], { headers }))).toEqual([
      'GET /api/orders 200 has X-Total-Count-Exact, which is not listed',
      expect.stringContaining('accepted page_size, which must be <= 200'),
    ])
  })
})
